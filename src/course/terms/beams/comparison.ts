import type { Term } from '../../types.ts';

export default [
  {
    id: 'moment-ratio',
    name: { ar: 'نسبة العزمين', en: 'moment ratio' },
    also: ['نسبة التقريبي إلى الدقيق'],
    definition: {
      ar: 'عزم الطريقة التقريبية مقسوماً على عزم الطريقة الدقيقة في المقطع نفسه.',
      en: 'The approximate method’s moment divided by the exact method’s, at the same section.',
    },
  },
  {
    id: 'conservative',
    name: { ar: 'في جانب الأمان', en: 'conservative' },
    also: ['لصالح الأمان', 'محافظ', 'متحفظ'],
    definition: {
      ar: 'صفة تقريب يخطئ نحو الأمان، فيكبّر الأثر أو يصغّر المقاومة.',
      en: 'Said of an approximation that errs towards safety, overstating an effect or understating a strength.',
    },
  },
  {
    id: 'parametric-study',
    name: { ar: 'دراسة بارامترية', en: 'parametric study' },
    also: ['دراسة المتحولات', 'دراسة المتغيرات', 'دراسة وسيطية'],
    definition: {
      ar: 'تكرار الحساب نفسه مع تغيير متحول واحد في كل مرة لمعرفة أثره.',
      en: 'Repeating one calculation while changing one variable at a time, to find its effect.',
    },
  },
] satisfies Term[];
