import type { Term } from '../../types.ts';

export default [
  {
    id: 'shear-wall',
    name: { ar: 'جدار القص', en: 'shear wall' },
    also: ['حائط القص', 'جدران القص', 'حوائط القص'],
    definition: {
      ar: 'جدار من البيتون المسلح يقاوم القوى الأفقية في مستويه، ويعمل كظفر شاقولي موثوق في أساسه.',
      en: 'A reinforced concrete wall that resists horizontal forces in its own plane, as a vertical cantilever fixed at its foundation.',
    },
  },
  {
    id: 'strain-softening',
    name: { ar: 'التليّن', en: 'softening' },
    also: ['الفرع الهابط', 'التطرية'],
    definition: {
      ar: 'نقصان الإجهاد مع ازدياد التشوه بعد الذروة.',
      en: 'The fall in stress as strain goes on growing past the peak.',
    },
  },
  {
    id: 'strain-hardening',
    name: { ar: 'التصلّد', en: 'strain hardening' },
    also: ['التقسية', 'التصلد الانفعالي'],
    definition: {
      ar: 'عودة إجهاد الفولاذ إلى الصعود بعد عتبة الخضوع.',
      en: 'The renewed rise in steel’s stress after the yield plateau.',
    },
  },
  {
    id: 'unconfined-concrete',
    name: { ar: 'البيتون غير المطوّق', en: 'unconfined concrete' },
    also: ['الخرسانة غير المحصورة', 'التطويق'],
    definition: {
      ar: 'بيتون لا تمنعه أساور من التمدد جانبياً حين يُضغط، فيفقد مقاومته سريعاً بعد الذروة.',
      en: 'Concrete with no ties to stop it spreading sideways under compression, so that it loses strength quickly after its peak.',
    },
  },
] satisfies Term[];
