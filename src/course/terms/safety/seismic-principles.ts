import type { Term } from '../../types.ts';

export default [
  {
    id: 'design-earthquake',
    name: { ar: 'زلزال التصميم', en: 'design earthquake' },
    also: ['الزلزال التصميمي', 'حركة الأرض التصميمية'],
    definition: {
      ar: 'الزلزال الذي يُحتمل أن يصيب المنشأ مرة في عمره الافتراضي.',
      en: 'The earthquake that a structure is likely to meet once in its intended life.',
    },
  },
  {
    id: 'storey-sway',
    name: { ar: 'السهم الأفقي', en: 'storey sway' },
    also: ['الانزياح', 'الإزاحة الجانبية'],
    symbol: '\\Delta',
    definition: {
      ar: 'الانتقال الأفقي لسقف طابق تحت القوى الجانبية.',
      en: 'The horizontal movement of a floor under lateral force.',
    },
  },
  {
    id: 'srss',
    name: { ar: 'جذر مجموع المربعات', en: 'SRSS' },
    also: ['الجذر التربيعي لمجموع المربعات'],
    definition: {
      ar: 'تجميع ذرى مستقلة لا تقع معاً، بأخذ جذر مجموع مربعاتها.',
      en: 'The square root of the sum of the squares: a way to combine independent peaks that do not coincide.',
    },
  },
  {
    id: 'cqc',
    name: { ar: 'التجميع التربيعي الكامل', en: 'CQC' },
    also: ['التركيب التربيعي التام'],
    definition: {
      ar: 'تجميع يضيف إلى مجموع المربعات حدوداً لترابط الاستجابات.',
      en: 'The complete quadratic combination, which adds terms for correlation to the sum of the squares.',
    },
  },
] satisfies Term[];
