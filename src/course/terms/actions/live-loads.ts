import type { Term } from '../../types.ts';

export default [
  {
    id: 'live-load',
    name: { ar: 'الحمولة الإضافية', en: 'live load' },
    also: ['الحمل الحي', 'الأحمال الحية', 'الحمولة الحية'],
    symbol: 'P',
    definition: {
      ar: 'وزن ما يأتي به استعمال المبنى ويمكن أن يتغير مكانه. يُرمز لها أيضاً بـ L أو LL.',
      en: 'The weight of whatever a building’s use brings in and can move about. Also written L or LL.',
    },
  },
  {
    id: 'occupancy',
    name: { ar: 'الإشغال', en: 'occupancy' },
    also: ['الاستخدام', 'وظيفة المبنى'],
    definition: {
      ar: 'ما يُستعمل له المكان، وبه تُحدد حمولته الإضافية.',
      en: 'What a space is used for, which sets its live load.',
    },
  },
  {
    id: 'balcony',
    name: { ar: 'الشرفة', en: 'balcony' },
    also: ['بلكون', 'بلكونة', 'برندا', 'شرفات'],
    definition: {
      ar: 'بلاطة بارزة عن الواجهة، تعمل غالباً ظفراً.',
      en: 'A slab that projects from the facade, usually as a cantilever.',
    },
  },
  {
    id: 'partition',
    name: { ar: 'القاطع', en: 'partition' },
    also: ['قواطع', 'حائط فاصل'],
    definition: { ar: 'جدار داخلي غير حامل.', en: 'An internal wall that carries no floor.' },
  },
] satisfies Term[];
