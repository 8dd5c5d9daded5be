import type { Catalogue } from '../../language.ts';

export default {
  'concrete.strength': { ar: 'المقاومة المميزة للبيتون', en: 'Characteristic strength' },
  'concrete.stress': { ar: 'إجهاد الضغط', en: 'Compressive stress' },
  'concrete.modulus': { ar: 'عامل المرونة', en: 'Modulus of elasticity' },
  'concrete.elasticStrain': { ar: 'التشوه اللحظي المرن', en: 'Instant elastic strain' },
  'concrete.width': { ar: 'عرض المقطع', en: 'Section width' },
  'concrete.depth': { ar: 'ارتفاع المقطع', en: 'Section depth' },
  'concrete.length': { ar: 'طول العنصر', en: 'Member length' },
  'concrete.kb': { ar: 'عامل الخلطة (الشكل 6-3)', en: 'Mix factor (Figure 6-3)' },
  'concrete.kd': { ar: 'عامل الأبعاد (الشكل 6-4)', en: 'Size factor (Figure 6-4)' },
  'concrete.kt': { ar: 'عامل الزمن (الشكل 6-5)', en: 'Time factor (Figure 6-5)' },
  'concrete.exaggerated': { ar: 'التشوهات مكبّرة', en: 'Movements are exaggerated' },
  'concrete.ownReadings': {
    ar: 'أدخل قراءاتك من مخططات الكود. حدود المنزلقات للتجريب فقط، وليست حدود المخططات.',
    en: 'Enter your own readings from the code’s charts. The sliders’ ends are only for exploring: they are not the ends of the charts.',
  },
} satisfies Catalogue;
