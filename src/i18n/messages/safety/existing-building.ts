import type { Catalogue } from '../../language.ts';

export default {
  'existing-building.title': {
    ar: 'القص القاعدي لمبنى قائم',
    en: 'Base shear for an existing building',
  },
  'existing-building.about': {
    ar: 'عامل تخفيض القص القاعدي الزلزالي بحسب مقاومة البيتون المقيسة في المبنى.',
    en: 'The reduction in seismic base shear, by the concrete strength measured in the building.',
  },
  'existing-building.fc': { ar: 'مقاومة البيتون الفعلية', en: 'Measured concrete strength' },
  'existing-building.factor': { ar: 'عامل التخفيض', en: 'Reduction factor' },
  'existing-building.baseShear': {
    ar: 'القص القاعدي قبل التخفيض',
    en: 'Base shear before reduction',
  },
  'existing-building.reducedShear': { ar: 'القص القاعدي للتقييم', en: 'Base shear for assessment' },
  'existing-building.tooWeak': {
    ar: 'لا يعطي الجدول عامل تخفيض لبيتون مقاومته دون {least}.',
    en: 'The table gives no reduction factor for concrete weaker than {least}.',
  },
  'existing-building.figure': {
    ar: 'مبنى قائم وقصه القاعدي، ودرجات عامل التخفيض بدلالة مقاومة البيتون',
    en: 'A standing building with its base shear, and the steps of the factor against concrete strength',
  },
  'existing-building.noFactor': { ar: 'لا عامل', en: 'No factor' },
  'existing-building-factors': {
    ar: 'تخفيض القص القاعدي للمباني القائمة',
    en: 'Base shear reduction for existing buildings',
  },
  'existing-building-factors.heading': {
    ar: 'مقاومة البيتون الفعلية',
    en: 'Measured concrete strength',
  },
} satisfies Catalogue;
