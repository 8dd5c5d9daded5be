import type { Term } from '../../types.ts';

export default [
  {
    id: 'rebound-hammer',
    name: { ar: 'مطرقة الصدم', en: 'rebound hammer' },
    also: ['السكليرومتر', 'مطرقة شميدت', 'مطرقة الارتداد'],
    definition: {
      ar: 'أداة تقدّر مقاومة البيتون من ارتداد كتلة عن سطحه.',
      en: 'A tool that estimates concrete strength from the rebound of a mass off its surface.',
    },
  },
  {
    id: 'core-test',
    name: { ar: 'تجربة الجزرات', en: 'core test' },
    also: ['القلب الخرساني', 'الكور', 'اللباب'],
    definition: {
      ar: 'اقتطاع أسطوانة من البيتون المتصلب وكسرها لمعرفة مقاومته الفعلية.',
      en: 'Cutting a cylinder from hardened concrete and crushing it to find the true strength.',
    },
  },
  {
    id: 'load-test',
    name: { ar: 'تجربة التحميل', en: 'load test' },
    also: ['اختبار التحميل'],
    definition: {
      ar: 'تحميل عنصر قائم بحمولة محددة، وقياس سهمه تحتها وبعد رفعها.',
      en: 'Putting a set load on a standing member, and measuring its deflection under the load and after it.',
    },
  },
  {
    id: 'deflection-recovery',
    name: { ar: 'السهم الراجع', en: 'recovery' },
    also: ['السهم المختفي', 'الترخيم المسترجع'],
    symbol: '\\delta_E',
    definition: {
      ar: 'الجزء من سهم التجربة الذي يزول بعد التفريغ.',
      en: 'The part of the test deflection that disappears after unloading.',
    },
  },
] satisfies Term[];
