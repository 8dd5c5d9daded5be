import { splitRuns } from '#src/i18n/bidi.ts';
import { expect, test } from 'vitest';

test.each([
  ['مقطعه 30 × 60 cm فقط', ['30 × 60 cm']],
  ['العزم -12.5 kN·m.', ['-12.5 kN·m']],
  ['بين 2–3 kN/m²، أو 25%', ['2–3 kN/m²', '25%']],
  ['الفقرة §6-1-5 والجدول 6-4', ['§6-1-5', '6-4']],
  ['عندما H/D ≤ 4 أو ±50°C', ['H/D ≤ 4', '±50°C']],
  ['الحمولة (G or DL) و(الوزن 5 kN)', ['(G or DL)', '5 kN']],
  ['عام 1905. 3 أمثلة', ['1905', '3']],
  ['قيمته 5×10⁻⁴ تقريباً', ['5×10⁻⁴']],
  ['الطول 25\u202f135\u00a0mm', ['25\u202f135\u00a0mm']],
])('%s', (text, expected) => {
  const runs = splitRuns(text);
  expect(runs.filter((run) => run.ltr).map((run) => run.text)).toEqual(expected);
  expect(runs.map((run) => run.text).join('')).toBe(text);
});
