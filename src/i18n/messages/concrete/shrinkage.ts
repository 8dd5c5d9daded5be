import type { Catalogue } from '../../language.ts';

export default {
  'shrinkage.title': { ar: 'تشوه الانكماش', en: 'Shrinkage strain' },
  'shrinkage.about': {
    ar: 'من قراءات المخططات ونسبة التسليح إلى تشوه الانكماش وتقاصر العنصر.',
    en: 'From chart readings and the steel ratio to the shrinkage strain and the shortening.',
  },
  'shrinkage.basic': {
    ar: 'الانكماش الأساسي (الشكل 6-2)',
    en: 'Basic shrinkage (Figure 6-2)',
  },
  'shrinkage.steelRatio': {
    ar: 'نسبة التسليح الطولي (كسر عشري)',
    en: 'Longitudinal steel ratio (as a decimal)',
  },
  'shrinkage.kp': { ar: 'عامل التسليح', en: 'Steel factor' },
  'shrinkage.strain': { ar: 'تشوه الانكماش', en: 'Shrinkage strain' },
  'shrinkage.shortening': { ar: 'التقاصر الحر', en: 'Free shortening' },
  'shrinkage.pastChart': {
    ar: 'لا يتجاوز الانكماش الأساسي في المحاضرة {most}. راجع قوة العشرة في قراءتك.',
    en: 'The lecture’s basic shrinkage goes no higher than {most}. Check the power of ten in your reading.',
  },
  'shrinkage.muchSteel': {
    ar: 'نسبة التسليح هذه كبيرة جداً. إن كنت تقصد {value} بالمئة فأدخل {meant}.',
    en: 'That is a very large steel ratio. If you meant {value} per cent, enter {meant}.',
  },
  'shrinkage.figure': {
    ar: 'عنصران يجفان، أحدهما بلا تسليح والآخر مسلح يقصر أقل منه',
    en: 'Two drying members, one plain and one reinforced, which shortens less',
  },
  'shrinkage.plain': { ar: 'بلا تسليح', en: 'Plain' },
  'shrinkage.reinforced': { ar: 'مسلح', en: 'Reinforced' },
  'shrinkage.opening': {
    ar: 'بلاطة تجف تحت الشمس بين جدارين، فيخرج منها الماء وتتشقق',
    en: 'A slab drying in the sun between two walls, losing water and cracking',
  },
  'shrinkage.waterLeaves': { ar: 'الماء الزائد يتبخر', en: 'Spare water evaporates' },
  'shrinkage.noLoad': { ar: 'لا حمولة، ومع ذلك تتشقق', en: 'No load, and still it cracks' },
  'shrinkage.chart': {
    ar: 'عامل التسليح بدلالة نسبة التسليح',
    en: 'The steel factor against the steel ratio',
  },
} satisfies Catalogue;
