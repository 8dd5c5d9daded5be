import { piecesOf, withTies } from '#src/i18n/line-breaks.ts';
import { expect, test } from 'vitest';

const segmentsOf = (text) =>
  text
    .split('$')
    .map((piece, index) => ({ text: piece, tex: index % 2 === 1 }))
    .filter((segment) => segment.text);
const shown = (text) =>
  piecesOf(segmentsOf(text))
    .map(({ text, tex, before, after }) => (tex ? `[${before}$${text}$${after}]` : text))
    .join('');

test.each([
  ['a span of 1.5 m under 8 kN/m', 'a span of 1.5~m under 8~kN/m'],
  ['600 mm² and 25 MPa', '600~mm² and 25~MPa'],
  ['3 members, 2 tables', '3 members, 2 tables'],
  ['بين 3 و 5', 'بين 3 و~5'],
  ['هو 5', 'هو 5'],
  ['Size factor (Figure 6-4)', 'Size factor (Figure~6-\u20604)'],
])('ties %s', (text, tied) => {
  expect(withTies(text).replaceAll('\u00a0', '~')).toBe(tied);
});

test.each([
  ['Is $r = 0.75$?', 'Is [$r = 0.75$?]'],
  ['the load ($w$), twice', 'the load [($w$),] twice'],
  ['$a$, $b$ and $c$', '[$a$,] [$b$] and [$c$]'],
  ['بين $a$ و$b$.', 'بين [$a$] [و$b$.]'],
])('keeps punctuation with its formula in %s', (text, grouped) => {
  expect(shown(text)).toBe(grouped);
});
