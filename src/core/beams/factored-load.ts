import { message, type Evaluator } from '../calc/index.ts';
import type { Message } from '../calc/message.ts';
import { gravityCombinationFor } from '../safety/gravity-combination.ts';
import { spanLoad } from './variables.ts';

const rule = gravityCombinationFor(spanLoad);

/** The gravity combination of two unfactored line loads, in kN/m. */
export function factoredLoad(
  G: number,
  P: number,
  work: Evaluator,
  symbol = spanLoad.tex,
  id = 'full',
  label: Message = message(spanLoad.key),
): number {
  return work.apply(rule, { G, P }, { id: `load-${id}`, label, symbols: { result: symbol } });
}
