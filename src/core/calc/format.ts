import { toSystem, unitLabel, type Quantity, type Unit, type UnitSystem } from './units.ts';

export const FIGURES = 4;
/** A number that is exact within this many figures, as typed ones are, is not rounded. */
const EXACT_FIGURES = 6;
const THIN_SPACE = '\u202f';
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

interface Digits {
  readonly sign: '' | '-';
  readonly mantissa: string;
  readonly exponent: number;
}

function isExact(size: number): boolean {
  return Number(size.toPrecision(12)) === Number(size.toPrecision(EXACT_FIGURES));
}

function digitsOf(value: number, figures?: number): Digits {
  if (!Number.isFinite(value)) throw new RangeError(`Cannot display ${value}`);
  const size = Math.abs(value);
  const sign = value < 0 ? '-' : '';
  const kept = figures ?? (isExact(size) ? EXACT_FIGURES : FIGURES);
  if (size >= 1e7 || (size < 1e-4 && size > 0)) {
    const [mantissa, exponent] = size.toExponential(kept - 1).split('e');
    return { sign, mantissa: String(Number(mantissa)), exponent: Number(exponent) };
  }
  const rounded = size >= 10 ** kept ? Math.round(size) : Number(size.toPrecision(kept));
  return { sign, mantissa: String(rounded), exponent: 0 };
}

function grouped(mantissa: string, space: string): string {
  return mantissa.replace(/^\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, space));
}

/** Four significant figures unless told otherwise, so a strain never shows as 0.000. */
export function formatNumber(value: number, figures?: number): string {
  const { sign, mantissa, exponent } = digitsOf(value, figures);
  const number = (sign && '−') + grouped(mantissa, THIN_SPACE);
  if (!exponent) return number;
  const power = String(exponent)
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit)));
  return `${number}×10${power}`;
}

export function numberTex(value: number, figures?: number): string {
  const { sign, mantissa, exponent } = digitsOf(value, figures);
  return sign + grouped(mantissa, '\\,') + (exponent ? `{\\times}10^{${exponent}}` : '');
}

const isAttached = (label: string): boolean => ['', '%', '°'].includes(label);

export function formatQuantity(
  { value, unit }: Quantity,
  system: UnitSystem,
  figures?: number,
): string {
  const label = unitLabel(unit, system);
  const number = formatNumber(toSystem(value, unit, system), figures);
  return isAttached(label) ? number + label : `${number}\u00a0${label}`;
}

/** A unit as it follows a number in TeX, with the space before it. */
export function unitTex(unit: Unit, system: UnitSystem = 'si'): string {
  const label = unitLabel(unit, system);
  const tex = label
    .replace('%', '\\%')
    .replace('°', '{}^\\circ ')
    .replace('·', '{\\cdot}')
    .replace(/[²³⁴]/, (power) => `^${SUPERSCRIPTS.indexOf(power)}`);
  return isAttached(label) ? tex : `\\;\\mathrm{${tex}}`;
}

export function quantityTex({ value, unit }: Quantity, system: UnitSystem = 'si'): string {
  return numberTex(toSystem(value, unit, system)) + unitTex(unit, system);
}
