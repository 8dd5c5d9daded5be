import type { Catalogue } from '../../language.ts';

export default {
  'torsion-constant.title': {
    ar: 'ثابت الفتل لمقطع مستطيل',
    en: 'Torsion constant of a rectangle',
  },
  'torsion-constant.about': {
    ar: 'ثابت الفتل من بعدَي المقطع، وكيف يتغير مع شكله.',
    en: 'The torsion constant from a section’s sides, and how it changes with the shape.',
  },
  'torsion-constant.short': { ar: 'البعد الأصغر', en: 'Shorter side' },
  'torsion-constant.long': { ar: 'البعد الأكبر', en: 'Longer side' },
  'torsion-constant.constant': { ar: 'ثابت الفتل', en: 'Torsion constant' },
  'torsion-constant.figure': {
    ar: 'مقطع مستطيل تدور فيه إجهادات القص، تُسحب حافتاه لتغيير بعديه',
    en: 'A rectangular section with shear flowing round it. Its edges are dragged to resize it',
  },
  'torsion-constant.chart': {
    ar: 'ثابت الفتل لمستطيلات لها مساحة مقطعك',
    en: 'The torsion constant of rectangles with the same area as yours',
  },
  'torsion-constant.ratio': { ar: 'نسبة البعدين', en: 'Ratio of the sides' },
  'torsion-constant.share': {
    ar: 'ثابت الفتل منسوباً إلى مربع بالمساحة نفسها',
    en: 'Torsion constant, against a square of equal area',
  },
  'torsion-constant.yours': { ar: 'مقطعك', en: 'Your section' },
} satisfies Catalogue;
