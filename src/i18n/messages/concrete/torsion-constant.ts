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
  'torsion-constant.yours': { ar: 'مقطعك', en: 'Your section' },
  'torsion-constant.chart': {
    ar: 'أثر تكبير كل من البعدين في ثابت الفتل',
    en: 'What scaling each side does to the torsion constant',
  },
  'torsion-constant.sideGain': { ar: 'نضرب البعد في', en: 'Side multiplied by' },
  'torsion-constant.gain': { ar: 'فيُضرب ثابت الفتل في', en: 'Torsion constant multiplied by' },
  'torsion-constant.wider': { ar: 'تغيير العرض', en: 'Changing the width' },
  'torsion-constant.deeper': { ar: 'تغيير الارتفاع', en: 'Changing the depth' },
} satisfies Catalogue;
