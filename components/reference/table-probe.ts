import { fieldText, readDraft, type Draft } from '#components/kit/draft.ts';
import { formatQuantity } from '#core/calc/format.ts';
import type { NumberInput } from '#core/calc/input.ts';
import type { Row, Table } from '#core/calc/table.ts';
import type { UnitSystem } from '#core/calc/units.ts';
import { cellValue, nameOf, rowsFor, type Entered } from '#src/course/reference/table-probe.ts';
import { languageOf } from '#src/i18n/language.ts';
import messages from '#src/i18n/messages/reference/probe.ts';
import { translator } from '#src/i18n/translate.ts';

const page = document.documentElement;
const system = (): UnitSystem => (page.dataset.units === 'kgf' ? 'kgf' : 'si');
const t = translator(languageOf(page.lang), [messages], system);

function valueText(table: Table, row: Row, column: string, entered: Entered): string {
  const value = cellValue(row.cells[column], entered);
  const unit = table.columns[column]?.unit ?? '';
  return value === undefined ? '' : formatQuantity({ value, unit }, system());
}

/** Lights the rows, and writes each formula's value under it. */
function markRows(body: Element, table: Table, lit: readonly Row[], entered: Entered): void {
  for (const old of body.querySelectorAll('.cell-value')) old.remove();
  for (const line of body.querySelectorAll<HTMLElement>('[data-row]')) {
    const row = lit.find(({ id }) => id === line.dataset.row);
    line.ariaCurrent = row ? 'true' : null;
    if (!row) continue;
    Object.keys(table.columns).forEach((column, at) => {
      const text = typeof row.cells[column] === 'object' && valueText(table, row, column, entered);
      if (!text) return;
      const value = Object.assign(document.createElement('span'), {
        className: 'cell-value ltr whole',
        textContent: `= ${text}`,
      });
      line.querySelectorAll('td')[at]?.append(value);
    });
  }
}

function start(probe: HTMLElement): void {
  const { table, fields } = JSON.parse(probe.dataset.probe ?? '') as {
    table: Table;
    fields: NumberInput[];
  };
  const boxes = [...probe.querySelectorAll('input')];
  const fault = probe.querySelector<HTMLElement>('.fault');
  const body = probe.parentElement?.querySelector('tbody');
  if (!fault || !body) return;
  const drafts = new Map<NumberInput, Draft | undefined>();

  const show = (): void => {
    const entered = new Map<string, number>();
    const faults = fields.flatMap((field, at) => {
      const { value, fault: cause } = drafts.get(field) ?? {};
      boxes[at]?.setAttribute('aria-invalid', String(!!cause));
      if (value !== undefined && !cause) entered.set(nameOf(field), value);
      const name = boxes[at]?.closest('label')?.dataset.name ?? '';
      return cause ? t('field.fault', { field: name, cause }) : [];
    });
    const found = faults.length ? 'waiting' : rowsFor(table, entered);
    const lit = found === 'waiting' ? [] : found;
    fault.textContent = faults[0] ?? (found.length ? '' : t('probe.noRow'));
    fault.hidden = !fault.textContent;
    markRows(body, table, lit, entered);
    for (const result of probe.querySelectorAll<HTMLElement>('[data-column]')) {
      const [row, another] = lit;
      const text =
        row && !another ? valueText(table, row, result.dataset.column ?? '', entered) : '';
      result.hidden = !text;
      result.lastElementChild?.replaceChildren(text);
    }
  };

  fields.forEach((field, at) => {
    const box = boxes[at];
    if (!box) return;
    const read = (): void => {
      drafts.set(field, box.value.trim() ? readDraft(field, box.value, system()) : undefined);
      show();
    };
    box.addEventListener('input', read);
    if (box.value) read();
    new MutationObserver(() => {
      const draft = drafts.get(field);
      if (!draft) return;
      box.value = fieldText(field, 0, system(), draft);
      show();
    }).observe(page, { attributeFilter: ['data-units'] });
  });
}

document.querySelectorAll<HTMLElement>('[data-probe]').forEach(start);
