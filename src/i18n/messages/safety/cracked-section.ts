import type { Catalogue } from '../../language.ts';

export default {
  'cracked-section.title': { ar: 'إجهادات مقطع متشقق', en: 'Stresses in a cracked section' },
  'cracked-section.about': {
    ar: 'المحور السليم وإجهادا البيتون والفولاذ في مقطع مستطيل تحت عزم الاستثمار.',
    en: 'The neutral axis and the concrete and steel stresses of a rectangle under a service moment.',
  },
  'cracked-section.depth': { ar: 'الارتفاع الفعال', en: 'Effective depth' },
  'cracked-section.steel': { ar: 'مساحة تسليح الشد', en: 'Area of tension steel' },
  'cracked-section.moment': { ar: 'عزم الاستثمار (غير مصعّد)', en: 'Service moment, unfactored' },
  'cracked-section.steelModulus': { ar: 'عامل مرونة الفولاذ', en: 'Modulus of the steel' },
  'cracked-section.modularRatio': { ar: 'عامل التكافؤ', en: 'Modular ratio' },
  'cracked-section.reducedRatio': { ar: 'عامل التكافؤ المخفّض', en: 'Lowered modular ratio' },
  'cracked-section.layer': {
    ar: 'سماكة البيتون المكافئ للفولاذ على عرض المقطع',
    en: 'Thickness of concrete, across the width, that equals the steel',
  },
  'cracked-section.neutralAxis': { ar: 'عمق المحور السليم', en: 'Neutral axis depth' },
  'cracked-section.leverArm': { ar: 'ذراع المزدوجة', en: 'Lever arm' },
  'cracked-section.concreteStress': { ar: 'إجهاد البيتون', en: 'Concrete stress' },
  'cracked-section.steelStress': { ar: 'إجهاد الفولاذ', en: 'Steel stress' },
  'cracked-section.allSteel': {
    ar: 'الفولاذ يملأ المقطع كله. راجع مساحته وواحدات الأبعاد.',
    en: 'The steel fills the whole section. Check its area and the units of the dimensions.',
  },
  'cracked-section.tooWeak': {
    ar: 'لا يُخفَّض عامل التكافؤ إلا لبيتون مقاومته {least} أو أكثر.',
    en: 'The modular ratio may be lowered only for concrete of {least} or more.',
  },
  'cracked-section.notLinear': {
    ar: 'إجهاد البيتون تجاوز المجال الذي يُعدّ فيه مرناً خطياً، فالأرقام للاستئناس فقط.',
    en: 'The concrete is stressed beyond the range in which it counts as linear, so these numbers are only a guide.',
  },
  'cracked-section.steelYields': {
    ar: 'إجهاد الفولاذ فوق {most}، فهو في الغالب قد خضع ولم يعد الحساب المرن يصح.',
    en: 'The steel stress is above {most}, so the bars have probably yielded and an elastic analysis no longer holds.',
  },
  'cracked-section.figure': {
    ar: 'مقطع متشقق وفولاذه المكافئ، ثم مخطط التشوهات ومخطط الإجهادات',
    en: 'A cracked section with its transformed steel, then its strains and its stresses',
  },
  'cracked-section.section': { ar: 'المقطع المكافئ', en: 'Transformed section' },
  'cracked-section.strains': { ar: 'التشوهات', en: 'Strains' },
  'cracked-section.stresses': { ar: 'الإجهادات', en: 'Stresses' },
  'cracked-section.opening': {
    ar: 'جائز لم ينهَر لكنه تدلى وتشقق، وتصدع القاطع فوقه',
    en: 'A beam that has not failed but has sagged and cracked, splitting the partition above it',
  },
  'cracked-section.sag': { ar: 'سهم', en: 'Sag' },
  'cracked-section.cracks': { ar: 'شقوق وصدأ', en: 'Cracks and rust' },
  'modular-ratios': {
    ar: 'عامل التكافؤ في حالات حدود الاستثمار',
    en: 'Modular ratio at the serviceability limit states',
  },
  'modular-ratios.heading': { ar: 'حالة الحد المدروسة', en: 'Limit state being checked' },
  'modular-ratios.stress': { ar: 'تجاوز الإجهادات المسموحة', en: 'Allowable stress' },
  'modular-ratios.cracking': { ar: 'التشقق المعيب', en: 'Harmful cracking' },
  'modular-ratios.deflection': { ar: 'السهم', en: 'Deflection' },
  'modular-ratios.reduced': { ar: 'عامل مخفّض لبيتون جيد', en: 'Lowered ratio for good concrete' },
} satisfies Catalogue;
