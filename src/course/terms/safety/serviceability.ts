import type { Term } from '../../types.ts';

export default [
  {
    id: 'serviceability-limit-state',
    name: { ar: 'حالة حد الاستثمار', en: 'serviceability limit state' },
    also: ['حدود التشغيل', 'حالات الخدمة'],
    definition: {
      ar: 'إجهاد أو تشقق أو سهم يعيب استعمال المنشأ دون أن يسقطه.',
      en: 'Stress, cracking or deflection that spoils a structure’s use without bringing it down.',
    },
  },
  {
    id: 'service-load',
    name: { ar: 'حمولة الاستثمار', en: 'service load' },
    also: ['أحمال التشغيل', 'أحمال الخدمة'],
    definition: {
      ar: 'الحمولة كما قُدّرت، قبل أي تصعيد.',
      en: 'A load as estimated, before any load factor.',
    },
  },
  {
    id: 'allowable-stress',
    name: { ar: 'الإجهاد المسموح', en: 'allowable stress' },
    also: ['إجهاد التشغيل', 'الإجهادات المسموحة'],
    symbol: '\\bar{\\sigma}',
    definition: {
      ar: 'أكبر إجهاد يُقبل في المادة تحت حمولات الاستثمار.',
      en: 'The greatest stress accepted in a material under service loads.',
    },
  },
  {
    id: 'fatigue',
    name: { ar: 'التعب', en: 'fatigue' },
    also: ['الكلال'],
    definition: {
      ar: 'ضعف المادة من تكرار التحميل، حتى تنكسر دون مقاومتها المعتادة.',
      en: 'The weakening of a material by repeated loading, until it breaks below its usual strength.',
    },
  },
  {
    id: 'neutral-axis',
    name: { ar: 'المحور السليم', en: 'neutral axis' },
    also: ['المحور المحايد', 'محور التعادل', 'محور الخمول'],
    symbol: 'x',
    definition: {
      ar: 'الخط الذي ينعدم عنده التشوه في المقطع، بين المضغوط والمشدود.',
      en: 'The line of zero strain in a section, between compression and tension.',
    },
  },
  {
    id: 'modular-ratio',
    name: { ar: 'عامل التكافؤ', en: 'modular ratio' },
    also: ['النسبة المعيارية', 'نسبة المعايير'],
    symbol: 'n',
    definition: {
      ar: 'نسبة عامل مرونة الفولاذ إلى عامل مرونة البيتون.',
      en: 'The modulus of the steel divided by that of the concrete.',
    },
  },
] satisfies Term[];
