import { proseOf } from '#src/search/build/lesson-sections.ts';
import { fold, wordsOf } from '#src/search/fold.ts';
import { createMatcher } from '#src/search/matcher.ts';
import { SAME_WORDS } from '#src/search/same-words.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const DOCUMENTS = [
  'الانكماش',
  'بيتون مسلح',
  'وزن البلاطة',
  'اللاذقية',
  'جائز مستمر',
  'الحمولة الإضافية',
  'الجدول 6-2',
  'K_h α_0',
  'ductility of walls',
  'السلامة',
  'الأدراج',
  'a fraction',
];
const matcher = createMatcher(
  DOCUMENTS.map((name) => ({ name })),
  [['الحمولة الإضافية', 'الحمل الحي', 'live load']],
);
const found = (query) =>
  matcher.match(query).flatMap(({ id, whole }) => (whole ? DOCUMENTS[id] : []));

test.each([
  ['diacritics', 'الاِنْكِمَاشُ', 'الانكماش'],
  ['tatweel', 'الانكمـــاش', 'الانكماش'],
  ['a hamza too many', 'الإنكماش', 'الانكماش'],
  ['presentation forms', 'ﺍﻻﻧﻜﻤﺎﺵ', 'الانكماش'],
  ['a Persian keyboard', 'انکماش', 'الانكماش'],
  ['direction marks', 'ان\u200fكماش', 'الانكماش'],
  ['a hamza written as ya', 'جايز', 'جائز مستمر'],
  ['ha and alef maqsura', 'اللاذقىه', 'اللاذقية'],
  ['stacked particles', 'وبالانكماش', 'الانكماش'],
  ['a particle before a word that starts like one', 'ببيتون', 'بيتون مسلح'],
  ['words that start like particles', 'ووزن للبلاطات', 'وزن البلاطة'],
  ['a lam merged with the article', 'للاذقية', 'اللاذقية'],
  ['a particle typed apart', 'و ال بيتون', 'بيتون مسلح'],
  ['another country’s word, and the feminine', 'الخرسانة المسلحة', 'بيتون مسلح'],
  ['a broken plural', 'الجيزان المستمرة', 'جائز مستمر'],
  ['a glossary phrase in the plural', 'الأحمال الحية', 'الحمولة الإضافية'],
  ['an English term', 'live loads', 'الحمولة الإضافية'],
  ['a question', 'شو يعني الانكماش؟', 'الانكماش'],
  ['a wrong letter', 'الانكماس', 'الانكماش'],
  ['a missing letter', 'الانكمش', 'الانكماش'],
  ['an extra letter', 'الانكمماش', 'الانكماش'],
  ['exchanged letters', 'الانمكاش', 'الانكماش'],
  ['a slip in the article', 'اىانكماش', 'الانكماش'],
  ['a slip in a synonym', 'خرصانة', 'بيتون مسلح'],
  ['a slip in English', 'ductilty', 'ductility of walls'],
  ['an English ending', 'ductile wall', 'ductility of walls'],
  ['a word half typed', 'الانك', 'الانكماش'],
  ['words that are alike in letters only', 'السلالم', 'الأدراج'],
  ...['٦-٢', '2-6', '۶–۲', '6 2', '6.2', '٦/٢', '٦ـ٢', 'جدول(2 - 6)', 'جدول٦-٢'].map((query) => [
    'a number',
    query,
    'الجدول 6-2',
  ]),
  ...['Kh', 'kh', 'K_{h}', 'K h', 'α0', 'α₀', 'alpha0', '\\alpha_0'].map((query) => [
    'a symbol',
    query,
    'K_h α_0',
  ]),
])('%s: %s', (_, query, document) => {
  expect(found(query)).toEqual([document]);
});

test.each(['frac', '\\frac', 'xyzzy', '6-3', '', '   ', '؟!', 'constructor', '__proto__'])(
  '"%s" finds nothing',
  (query) => {
    expect(matcher.match(query)).toEqual([]);
  },
);

test('any text is a query, and folding it again changes none of its words', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', maxLength: 60 }), (text) => {
      for (const { score } of matcher.match(text)) expect(score).toBeGreaterThan(0);
      for (const word of wordsOf(text)) expect(fold(word).replace(' ', '')).toBe(word);
    }),
  );
});

test('a query is read only up to its limit', () => {
  expect(found(`الانكماش${' '.repeat(200)}${'بيتون '.repeat(100_000)}`)).toEqual(['الانكماش']);
});

test('no word is in two groups of equivalents', () => {
  const words = SAME_WORDS.flatMap((group) => [...new Set(wordsOf(group))]);
  expect(words.filter((word, at) => words.indexOf(word) !== at)).toEqual([]);
});

test('a lesson’s prose leaves out its imports, tags, addresses and TeX', () => {
  const mdx = String.raw`import { Formula,
  Value } from '#components/lesson/index.ts';

One $\frac{a}{b}$ <Term id="gust" /> [two](../snow/)
$$
\sqrt{x}
$$
<Example of={tower} title="three">four <Plot at={{ y: (x) => x > 1 }} /> {/* unseen */}</Example>`;
  expect(wordsOf(proseOf(mdx, 'en'))).toEqual(['one', 'gust', 'two', 'three', 'four']);
});
