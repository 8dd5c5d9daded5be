import { withLatinDigits } from '../calc/typed-text.ts';

/** A unit's size in kN, m, s, °C and degrees of angle, and the power of each. */
export interface Measure {
  readonly size: number;
  readonly powers: readonly number[];
}

const [FORCE, LENGTH, TIME] = [[1], [0, 1], [0, 0, 1]];
const [STRESS, MOMENT] = [
  [1, -2],
  [1, 1],
];

/** Spellings in lower case, with Arabic alef forms folded. As everywhere, 1 kN is 100 kgf. */
const SPELLINGS: readonly (readonly [string, number, readonly number[]])[] = [
  ['n نيوتن ن', 1e-3, FORCE],
  ['kn كن كيلونيوتن', 1, FORCE],
  ['mn ميغانيوتن', 1e3, FORCE],
  ['kg kgf dan كغ كغم كجم كيلوغرام', 0.01, FORCE],
  ['t tf ton tons tonne tonnes طن', 10, FORCE],
  ['mm مم ملم ميليمتر مليمتر', 1e-3, LENGTH],
  ['cm سم سنتيمتر', 0.01, LENGTH],
  ['m م متر', 1, LENGTH],
  ['km كم', 1e3, LENGTH],
  ['pa باسكال', 1e-3, STRESS],
  ['kpa كيلوباسكال', 1, STRESS],
  ['mpa ميغاباسكال ميجاباسكال', 1e3, STRESS],
  ['gpa غيغاباسكال', 1e6, STRESS],
  ['nmm', 1e-6, MOMENT],
  ['nm', 1e-3, MOMENT],
  ['knm', 1, MOMENT],
  ['mnm', 1e3, MOMENT],
  ['tm', 10, MOMENT],
  ['kgm kgfm', 0.01, MOMENT],
  ['s sec ث ثا ثانية', 1, TIME],
  ['h hr سا ساعة', 3600, TIME],
  ['d day days يوم', 86400, TIME],
  ['°c c °م', 1, [0, 0, 0, 1]],
  ['° deg درجة', 1, [0, 0, 0, 0, 1]],
  ['% ٪', 0.01, []],
  ['‰ ؉', 0.001, []],
  ['rad', 1, []],
];

const MEASURES = new Map<string, Measure>(
  SPELLINGS.flatMap(([names, size, powers]) =>
    names.split(' ').map((name): [string, Measure] => [name, { size, powers }]),
  ),
);

function fold(text: string): string {
  return withLatinDigits(text)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[أإآ]/g, 'ا')
    .replace(/(كيلو|ميغا|ميجا|غيغا) /g, '$1')
    .replace(/ مربع/g, '2')
    .replace(/−/g, '-')
    .replace(/[⁄∕\\]/g, '/')
    .replace(/^[\s([]+|[\s)\].]+$/g, '');
}

/** Reads `kN/m²`, `kN.m`, `kg/cm2`, `1/m`, `م/ثا` and the like. Text that is no unit gives undefined. */
export function parseUnit(text: string): Measure | undefined {
  // A dash joins two units. At either end it is the number's sign, and must not be swallowed.
  if (/^-|-$/.test(fold(text))) return undefined;
  let size = 1;
  const powers = [0, 0, 0, 0, 0];
  const sides = fold(text)
    .replace(/^1(?= ?\/)/, '')
    .split('/');
  for (const [side, product] of sides.entries()) {
    const factors = product.split(/[\s.·⋅∙*×]+|-(?!\d)/).filter(Boolean);
    if (side && !factors.length) return undefined;
    for (const factor of factors) {
      const [, name = '', written = '1'] = /^(.+?)(?:\^?(-?[1-4]))?$/.exec(factor) ?? [];
      const measure = MEASURES.get(name);
      if (!measure) return undefined;
      const power = Number(written) * (side ? -1 : 1);
      size *= measure.size ** power;
      measure.powers.forEach((own, index) => (powers[index] = (powers[index] ?? 0) + own * power));
    }
  }
  return { size, powers };
}

export function isSameKind(a: Measure, b: Measure): boolean {
  return a.powers.every((power, index) => power === b.powers[index]);
}
