import type { Term } from '../../types.ts';

export default [
  {
    id: 'pattern-loading',
    name: { ar: 'التحميل الشطرنجي', en: 'pattern loading' },
    also: ['حالات التحميل', 'التحميل التبادلي'],
    definition: {
      ar: 'وضع الحمولة الإضافية على بعض المجازات دون بعض للحصول على أسوأ أثر في مقطع معين.',
      en: 'Putting live load on some spans and not others, to get the worst effect at a given section.',
    },
  },
  {
    id: 'influence-line',
    name: { ar: 'خط التأثير', en: 'influence line' },
    also: ['خطوط التأثير'],
    symbol: '\\eta',
    definition: {
      ar: 'رسم لقيمة أثر واحد في مقطع واحد حين تنتقل قوة واحدية على طول المنشأ.',
      en: 'A plot of one effect at one section as a unit force moves along the structure.',
    },
  },
  {
    id: 'moment-envelope',
    name: { ar: 'مغلّف العزوم', en: 'moment envelope' },
    also: ['غلاف العزوم', 'منحنى العزوم القصوى'],
    definition: {
      ar: 'أكبر عزم موجب وأكبر عزم سالب في كل مقطع، من بين حالات التحميل كلها.',
      en: 'The greatest sagging and hogging at each section, over all load patterns.',
    },
  },
  {
    id: 'superposition',
    name: { ar: 'مبدأ تنضد الآثار', en: 'superposition' },
    also: ['التراكب', 'جمع الآثار'],
    definition: {
      ar: 'في المنشأ المرن يساوي أثر عدة حمولات مجموع آثارها منفردة.',
      en: 'In an elastic structure, the effect of several loads is the sum of their separate effects.',
    },
  },
  {
    id: 'support-uplift',
    name: { ar: 'الارتفاع عن المسند', en: 'uplift at a support' },
    also: ['رد فعل سالب', 'قوة رفع'],
    definition: {
      ar: 'انقلاب رد الفعل، فيصير على المسند أن يشد الجائز إلى الأسفل بدل أن يحمله.',
      en: 'A reversed reaction: the support has to pull the beam down instead of holding it up.',
    },
  },
] satisfies Term[];
