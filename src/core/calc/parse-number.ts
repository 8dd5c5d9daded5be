import { foldTypedText, MAX_TYPED_LENGTH } from './typed-text.ts';

export type ParsedNumber =
  { readonly value: number } | { readonly error: 'empty' | 'invalid' | 'ambiguous' };

const POWER = /^(?:(.+?) ?e ?|(?:(.+?) ?\* ?)?10 ?\^ ?)(?:([+-]? ?\d+)|[({] ?([+-]? ?\d+) ?[)}])$/;

/** The digits of a whole number, written plainly or in threes with one kind of separator. */
function wholeDigits(text: string): string | undefined {
  if (/^\d*$/.test(text)) return text;
  return /^[1-9]\d{0,2}([ ,.'])\d{3}(\1\d{3})*$/.test(text) ? text.replace(/\D/g, '') : undefined;
}

/** Every way to read digits and separators, as plain decimal strings: none, one, or two for `1,333`. */
function decimalReadings(text: string): string[] {
  const readings: string[] = [];
  const [, before = '', mark = '', after = ''] =
    /^(.*)([.,٫])(\d*|(?:\d{3} )+\d{1,3})$/.exec(text) ?? [];
  const whole = wholeDigits(before);
  if (mark && whole !== undefined && !before.includes(mark) && whole + after) {
    readings.push(`${whole}.${after.replaceAll(' ', '')}`);
  }
  // A lone point is always the decimal point; a lone comma may also separate thousands.
  const asWhole = mark === '.' && readings.length ? undefined : wholeDigits(text);
  if (asWhole) readings.push(asWhole);
  return readings;
}

/** NaN for a result that has overflowed, or has shrunk to zero from something else. */
function unlessLost(value: number, from: number): number {
  return Number.isFinite(value) && (value !== 0 || from === 0) ? value : NaN;
}

function scaledReadings(text: string): number[] {
  const power = POWER.exec(text);
  if (!power) return decimalReadings(text).map(Number);
  const exponent = (power[3] ?? power[4] ?? '').replace(' ', '');
  return decimalReadings(power[1] ?? power[2] ?? '1').map((digits) =>
    unlessLost(Number(`${digits}e${exponent}`), Number(digits)),
  );
}

function unsignedReadings(text: string): number[] {
  const [, whole, top, bottom] = (/^(\d+) (\d{1,2}) ?\/ ?(\d+)$/.exec(text) ?? []).map(Number);
  if (whole !== undefined && top !== undefined && bottom !== undefined) {
    return top < bottom ? [whole + top / bottom] : [];
  }
  const [numerator = '', denominator, ...rest] = text.split(/ ?\/ ?/);
  if (denominator === undefined) return scaledReadings(numerator);
  // In 1/2×10^3 the power could belong to either side.
  if (rest.length || denominator.includes('*')) return [];
  const divisors = scaledReadings(denominator);
  return scaledReadings(numerator).flatMap((value) =>
    divisors.map((divisor) => unlessLost(value / divisor, value)),
  );
}

/** Every number that the text could mean. More than one means that it is ambiguous. */
export function readingsOf(text: string): number[] {
  if (text.length > MAX_TYPED_LENGTH) return [];
  const folded = foldTypedText(text).replace(/^= ?/, '');
  // A right-to-left field shows a leading minus on the right, so people also type it last.
  const [, leading = '', body = '', trailing = ''] = /^([+-]?) ?(.*?) ?(-?)$/.exec(folded) ?? [];
  if (leading && trailing) return [];
  const sign = leading === '-' || trailing ? -1 : 1;
  const values = unsignedReadings(body).map((value) => sign * value + 0);
  // To keep the other reading of an ambiguous text would be to guess.
  return values.every(Number.isFinite) ? [...new Set(values)] : [];
}

/**
 * Reads a number as people type or paste it: Arabic, Persian or Latin digits, any usual decimal
 * or thousands mark, a power of ten, a fraction. It never guesses: `1,333` is `ambiguous`.
 */
export function parseNumber(text: string): ParsedNumber {
  if (typeof text !== 'string' || text.length > MAX_TYPED_LENGTH) return { error: 'invalid' };
  if (!foldTypedText(text)) return { error: 'empty' };
  const [value, other] = readingsOf(text);
  if (value === undefined) return { error: 'invalid' };
  return other === undefined ? { value } : { error: 'ambiguous' };
}
