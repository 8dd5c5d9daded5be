import type { Term } from '../../types.ts';

export default [
  {
    id: 'footing',
    name: { ar: 'الأساس', en: 'footing' },
    also: ['قاعدة', 'أساسات', 'قواعد'],
    definition: {
      ar: 'العنصر الذي يوزع حمولة عمود أو جدار على التربة.',
      en: 'The member that spreads a column’s or a wall’s load over the soil.',
    },
  },
  {
    id: 'allowable-soil-pressure',
    name: { ar: 'إجهاد التربة المسموح', en: 'allowable soil pressure' },
    also: ['تحمل التربة', 'جهد التربة'],
    symbol: '\\bar{\\sigma}_s',
    definition: {
      ar: 'أكبر إجهاد يسمح به تقرير التربة من حمولات غير مصعّدة.',
      en: 'The greatest pressure that the soil report permits under unfactored loads.',
    },
  },
  {
    id: 'kern',
    name: { ar: 'النواة المركزية', en: 'kern' },
    also: ['الثلث الأوسط', 'لب المقطع'],
    definition: {
      ar: 'المنطقة التي إذا وقعت فيها المحصلة بقيت القاعدة كلها مضغوطة.',
      en: 'The zone within which the resultant keeps the whole base in compression.',
    },
  },
  {
    id: 'uplift',
    name: { ar: 'الرفع', en: 'uplift' },
    also: ['انفصال', 'شد تحت الأساس'],
    definition: {
      ar: 'انفصال جزء من قاعدة الأساس عن التربة، فلا ينقل إليها شيئاً.',
      en: 'Part of a footing’s base leaving the soil, so that it transfers nothing.',
    },
  },
] satisfies Term[];
