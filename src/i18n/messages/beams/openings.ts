import type { Catalogue } from '../../language.ts';

export default {
  'beam.opening.continuity': {
    ar: 'مجازان منفصلان يهبطان كثيراً، ومجازان متصلان يهبطان أقل ويتشققان فوق المسند',
    en: 'Two separate spans sag a lot; two joined spans sag less and crack over the support',
  },
  'beam.opening.separate': { ar: 'جائزان منفصلان', en: 'Two separate beams' },
  'beam.opening.joined': { ar: 'جائز واحد مستمر', en: 'One continuous beam' },
  'beam.opening.topTension': { ar: 'الشد هنا في الأعلى', en: 'Here the top is in tension' },
  'beam.opening.patterns': {
    ar: 'جائز تحت ثلاث قاعات، الطرفيتان ممتلئتان والوسطى فارغة فترتفع',
    en: 'A beam under three rooms: the outer two are full, and the empty middle one rises',
  },
  'beam.opening.full': { ar: 'قاعة ممتلئة', en: 'Full room' },
  'beam.opening.empty': { ar: 'قاعة فارغة', en: 'Empty room' },
  'beam.opening.rises': { ar: 'المجاز يرتفع', en: 'This span rises' },
  'beam.opening.hinge': {
    ar: 'قضبان مزدحمة وشقوق فوق عمود، والعزم ينتقل إلى المجازين',
    en: 'Crowded bars and cracks over a column, with moment passing to the spans',
  },
  'beam.opening.crowded': {
    ar: 'ثلاث طبقات من القضبان فوق العمود',
    en: 'Three layers of bars over the column',
  },
  'beam.opening.toSpan': { ar: 'عزم ينتقل إلى المجاز', en: 'Moment to the span' },
  'beam.opening.coefficients': {
    ar: 'جائز بمجازين كُتبت عليه عزومه الثلاثة بالعوامل',
    en: 'A two-span beam marked with its three moments by coefficients',
  },
  'beam.opening.threeLines': { ar: 'ثلاثة عزوم بلا معادلات', en: 'Three moments, no equations' },
  'beam.opening.comparison': {
    ar: 'جائز بمجازين مختلفين، وتحته طول المجاز الأكبر وطول المتوسط',
    en: 'A beam of two unequal spans, with the longer span and the mean span drawn under it',
  },
  'beam.opening.whichLength': {
    ar: 'أي طول لعزم هذا المسند؟',
    en: 'Which length for this support?',
  },
  'beam.opening.longer': { ar: 'المجاز الأكبر', en: 'The longer span' },
  'beam.opening.mean': { ar: 'المتوسط', en: 'The mean' },
} satisfies Catalogue;
