import { renderTex } from '#components/kit/render-tex.ts';
import { breakBeforeOperators } from '#components/kit/tex-breaks.ts';
import { expect, test } from 'vitest';

/** The runs that KaTeX keeps on one line. */
function unbreakable(tex: string): string[] {
  return renderTex(breakBeforeOperators(tex))
    .split('class="katex-base"')
    .slice(1)
    .map((run) => `<${run}`.replace(/<[^>]*>?|\u200b/g, ''));
}

test.each([
  [
    '1.1 \\times (1.2 \\times 300 + 45 - 0.5 \\times 120)',
    ['1.1', '×(1.2', '×300', '+45', '−0.5×120)'],
  ],
  ['1.4 \\times 300 + 1.7 \\times 120', ['1.4×300', '+1.7×120']],
  ['1.45 \\times 1 \\times 1.2 \\times 0.67', ['1.45', '×1', '×1.2', '×0.67']],
  ['0.9 \\, D \\pm E_v \\pm \\rho \\cdot E_h', ['0.9D', '±Ev', '±ρ⋅Eh']],
])('a line of %s never ends with an operator', (tex, runs) => {
  expect(unbreakable(tex)).toEqual(runs);
});

test.each([
  '\\frac{0.85 \\times 20 \\times 160\\,000}{1000}',
  '\\left(1 - \\frac{42}{h + 60}\\right)',
  'g + p',
])('%s, which has no need to break, gains no markup', (tex) => {
  expect(breakBeforeOperators(tex)).toBe(tex);
});
