import type { Catalogue } from '../../language.ts';

export default {
  'two-span-study.title': {
    ar: 'العوامل في مواجهة كلابيرون',
    en: 'Coefficients against Clapeyron',
  },
  'two-span-study.about': {
    ar: 'جداول بحث الجوائز الخمسة عشر محسوبة أمامك، وخريطة تبين أين تكون الطريقة التقريبية آمنة.',
    en: 'The beam paper’s fifteen tables computed live, and a map of where the approximate method is safe.',
  },
  'two-span-study.long': { ar: 'المجاز الأطول', en: 'Longer span' },
  'two-span-study.short': { ar: 'المجاز الأقصر', en: 'Shorter span' },
  'two-span-study.shortLoadRatio': {
    ar: 'حمولة الأقصر إلى حمولة الأطول',
    en: 'Short span’s load over the long span’s',
  },
  'two-span-study.ratio': { ar: 'نسبة التقريبي إلى الدقيق', en: 'Approximate over exact' },
  'two-span-study.approximate': { ar: 'العزم بطريقة العوامل', en: 'Moment by coefficients' },
  'two-span-study.exact': {
    ar: 'العزم بطريقة كلابيرون بعد إعادة التوزيع',
    en: 'Moment by Clapeyron, after redistribution',
  },
  'two-span-study.meanLoad': { ar: 'متوسط حمولتي المجازين', en: 'Mean of the two spans’ loads' },
  'two-span-study.longSpanRatio': { ar: 'المجاز الأطول', en: 'Long span' },
  'two-span-study.shortSpanRatio': { ar: 'المجاز الأقصر', en: 'Short span' },
  'two-span-study.supportRatioMean': { ar: 'المسند بالمتوسط', en: 'Support, mean span' },
  'two-span-study.supportRatioLonger': { ar: 'المسند بالأكبر', en: 'Support, longer span' },
  'two-span-study.longSpanRatio.unbounded': { ar: 'لا عزم موجب', en: 'Never sags' },
  'two-span-study.shortSpanRatio.unbounded': { ar: 'لا عزم موجب', en: 'Never sags' },
  'two-span-study.full': { ar: 'الحمولة الكاملة للمجاز {span}', en: 'Full load on span {span}' },
  'two-span-study.bare': {
    ar: 'الدائمة وحدها على المجاز {span}',
    en: 'Dead load alone on span {span}',
  },
  'two-span-study.span1': { ar: 'عزم المجاز الأطول بالعوامل', en: 'Long span by coefficients' },
  'two-span-study.span2': { ar: 'عزم المجاز الأقصر بالعوامل', en: 'Short span by coefficients' },
  'two-span-study.byMean': {
    ar: 'عزم المسند بالعوامل، بمتوسط المجازين',
    en: 'Support by coefficients, with the mean span',
  },
  'two-span-study.byLonger': {
    ar: 'عزم المسند بالعوامل، بالمجاز الأكبر',
    en: 'Support by coefficients, with the longer span',
  },
  'two-span-study.noLoad': {
    ar: 'لا حمولة على الجائز، فلا عزوم نقارنها.',
    en: 'The beam carries no load, so there are no moments to compare.',
  },
  'two-span-study.swapped': {
    ar: 'صار المجاز الثاني هو الأطول. نتيجة «المجاز الأطول» ما زالت تخص المجاز الأول.',
    en: 'The second span is now the longer one. The “long span” result still belongs to the first.',
  },
  'two-span-study.beyond': {
    ar: 'هذا الجائز خارج ما يسمح به الكود لطريقة العوامل، فقد اختل شرط: «{condition}».',
    en: 'The code does not allow coefficients for this beam, since a condition fails: “{condition}”.',
  },
  'two-span-study.neverSags': {
    ar: '{span} سالب العزم على طوله كله، فلا نسبة له. يحتاج إلى تسليح علوي لا تكشفه طريقة العوامل.',
    en: '{span}: it hogs from end to end, so it has no ratio. It needs top steel that the coefficients do not reveal.',
  },
} satisfies Catalogue;
