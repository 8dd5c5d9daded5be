import type { PaperTable } from '#core/beams/paper-tables.ts';
import { message, type Message } from '#core/calc/message.ts';

export function tableTitle({ number, difference, redistribution }: PaperTable): Message {
  return message('two-span-study.table', {
    number,
    difference: { value: difference, unit: '%' },
    redistribution: { value: redistribution, unit: '%' },
  });
}
