import { parseNumber } from '#core/calc/parse-number.ts';

/** Typed text as a whole number from 1 to `most`, if it is one. */
export function wholeNumber(text: string | null, most: number): number | undefined {
  const read = parseNumber(text ?? '');
  return 'value' in read && Number.isInteger(read.value) && read.value >= 1 && read.value <= most
    ? read.value
    : undefined;
}
