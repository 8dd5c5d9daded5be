import type { NumberInput } from '#core/calc/input.ts';
import { message, type Message } from '#core/calc/message.ts';
import { parseNumber } from '#core/calc/parse-number.ts';
import { fromSystem, toSystem, type UnitSystem } from '#core/calc/units.ts';
import { numberFault } from '#core/calc/checks.ts';

/** What the reader typed in a number field, kept exactly as typed. */
export interface Draft {
  readonly text: string;
  readonly system: UnitSystem;
  /** In the core's units, if the text is a number at all. */
  readonly value?: number;
  readonly fault?: Message;
}

const PARSE_FAULTS = {
  empty: 'input.empty',
  invalid: 'input.notANumber',
  ambiguous: 'input.ambiguous',
};

export function readDraft(spec: NumberInput, text: string, system: UnitSystem): Draft {
  const parsed = parseNumber(text);
  if ('error' in parsed) return { text, system, fault: message(PARSE_FAULTS[parsed.error]) };
  const value = fromSystem(parsed.value, spec.unit, system);
  return { text, system, value, fault: numberFault(spec, value) };
}

/** A field's text: the draft while it still means what was typed, otherwise the value in these units. */
export function fieldText(
  spec: NumberInput,
  value: number,
  system: UnitSystem,
  draft?: Draft,
): string {
  if (draft && (draft.system === system || draft.value === undefined)) return draft.text;
  return String(Number(toSystem(draft?.value ?? value, spec.unit, system).toPrecision(10)));
}
