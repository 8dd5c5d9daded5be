import type { Catalogue } from '../../language.ts';

export default {
  'elastic-moduli.title': { ar: 'عوامل مرونة البيتون الثلاثة', en: 'The three moduli of concrete' },
  'elastic-moduli.about': {
    ar: 'عامل المرونة اللحظي وطويل الأمد وعامل حساب السهم، من مقاومة البيتون.',
    en: 'The instant, long-term and deflection moduli, from the concrete’s strength.',
  },
  'elastic-moduli.fc': { ar: 'مقاومة الكسر عند العمر المدروس', en: 'Strength at the age studied' },
  'elastic-moduli.instant': { ar: 'العامل اللحظي', en: 'Instant modulus' },
  'elastic-moduli.longTerm': { ar: 'العامل طويل الأمد', en: 'Long-term modulus' },
  'elastic-moduli.deflection': { ar: 'عامل حساب السهم', en: 'Deflection modulus' },
  'elastic-moduli.instantStrain': {
    ar: 'التشوه بالعامل اللحظي',
    en: 'Strain with the instant modulus',
  },
  'elastic-moduli.longTermStrain': {
    ar: 'التشوه بالعامل طويل الأمد',
    en: 'Strain with the long-term modulus',
  },
  'elastic-moduli.deflectionStrain': {
    ar: 'التشوه بعامل حساب السهم',
    en: 'Strain with the deflection modulus',
  },
  'elastic-moduli.instantShort': { ar: 'لحظي', en: 'Instant' },
  'elastic-moduli.longTermShort': { ar: 'طويل الأمد', en: 'Long-term' },
  'elastic-moduli.deflectionShort': { ar: 'للسهم', en: 'Deflection' },
  'elastic-moduli.linear': {
    ar: 'الإجهاد ضمن المجال الخطي',
    en: 'The stress is in the linear range',
  },
  'elastic-moduli.notLinear': {
    ar: 'بلغ الإجهاد 55% من المقاومة، فلم تعد علاقة العامل اللحظي صالحة، والتشوه الحقيقي أكبر من المحسوب.',
    en: 'The stress has reached 55% of the strength, so the formula for the instant modulus no longer holds. The real strain is larger than this.',
  },
  'elastic-moduli.figure': {
    ar: 'ثلاثة مواشير من البيتون نفسه تحت الإجهاد نفسه، يقصر كل منها بحسب عامله',
    en: 'Three prisms of one concrete under one stress, each shortened according to its modulus',
  },
  'elastic-moduli.chart': {
    ar: 'العوامل الثلاثة بدلالة المقاومة',
    en: 'The three moduli against strength',
  },
  'elastic-moduli.usual': { ar: 'القيم العملية', en: 'Usual values' },
  'elastic-moduli.opening': {
    ar: 'ظفر شرفة يوم فك القالب، وبعد سنوات تحت الحمولة نفسها',
    en: 'A cantilever balcony on the day the formwork is struck, and years later under the same load',
  },
  'elastic-moduli.firstDay': { ar: 'يوم فك القالب', en: 'When the props come out' },
  'elastic-moduli.yearsLater': { ar: 'بعد سنوات', en: 'Years later' },
} satisfies Catalogue;
