import type { Term } from '../../types.ts';

export default [
  {
    id: 'dead-load',
    name: { ar: 'الحمولة الدائمة', en: 'dead load' },
    also: ['الحمل الميت', 'الأحمال الميتة'],
    symbol: 'G',
    definition: {
      ar: 'وزن المنشأ وكل ما هو مثبت عليه. يُرمز لها أيضاً بـ D أو DL.',
      en: 'The weight of a structure and of everything fixed to it. Also written D or DL.',
    },
  },
  {
    id: 'unit-weight',
    name: { ar: 'الوزن الحجمي', en: 'unit weight' },
    also: ['الكثافة', 'الوزن النوعي', 'أوزان'],
    symbol: '\\gamma',
    definition: {
      ar: 'وزن المتر المكعب من المادة.',
      en: 'The weight of one cubic metre of a material.',
    },
  },
  {
    id: 'finishes',
    name: { ar: 'التغطية', en: 'floor finishes' },
    also: ['التشطيبات', 'الإكساء', 'الأرضيات'],
    definition: {
      ar: 'الطبقات غير الحاملة في السقف، كالبلاط والمونة والرمل.',
      en: 'The layers of a floor that carry nothing, such as tiles, mortar and sand.',
    },
  },
  {
    id: 'reinforced-concrete',
    name: { ar: 'البيتون المسلح', en: 'reinforced concrete' },
    also: ['الخرسانة المسلحة', 'خرسانة', 'باطون'],
    definition: {
      ar: 'بيتون فيه قضبان فولاذ تحمل الشد الذي يعجز عنه.',
      en: 'Concrete with steel bars in it to carry the tension that it cannot.',
    },
  },
] satisfies Term[];
