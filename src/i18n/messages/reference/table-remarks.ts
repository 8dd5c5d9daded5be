import type { Catalogue } from '../../language.ts';

/** What a reader who sees a table without its lesson must know: `table-remark.<table id>`. */
export default {
  'table-remark.occupancies': {
    ar: 'حمولات عادية غير ديناميكية، موزعة بانتظام، وقبل التصعيد.',
    en: 'Ordinary static loads, spread uniformly, before any load factor.',
  },
  'table-remark.reduction-factors': {
    ar: 'للأعمدة والجدران والأساسات في الأبنية السكنية التي تزيد طوابقها على خمسة. لا تخفيض في المستودعات والمشاغل والمدارس والأماكن العامة.',
    en: 'For columns, walls and foundations of residential buildings with more than five storeys. Stores, workshops, schools and public places get no reduction.',
  },
  'table-remark.wind-stations': {
    ar: 'هذه هي الهبة المميزة. خفّضها بحسب حجم الواجهة قبل أن تحسب الضغط.',
    en: 'This is the characteristic gust. Reduce it for the size of the facade before you find the pressure.',
  },
  'table-remark.wind-zones': {
    ar: 'يُلجأ إليه حين لا توجد للموقع سجلات موثوقة. ضغوطه محسوبة من الهبة كاملة.',
    en: 'For sites without reliable records. Its pressures come from the full gust.',
  },
  'table-remark.snow-loads': {
    ar: 'للسطح الأفقي أو القليل الميل. وللسطح الأشد ميلاً اضرب بعامل الجدول 6-9.',
    en: 'For a flat or gently sloping roof. For a steeper one, multiply by the factor of Table 6-9.',
  },
  'table-remark.snow-slopes': {
    ar: 'سطوره قيم من علاقة عامل الميل، فاحسب بها الزوايا الواقعة بين سطرين.',
    en: 'Its rows are values of the slope-factor formula, so use that for an angle between two rows.',
  },
  'table-remark.joint-spacings': {
    ar: 'ضمن هذه الأطوال يجوز إهمال الحرارة والانكماش في الأبنية العادية، وفوقها يجب حسابهما.',
    en: 'Within these lengths an ordinary building may ignore temperature and shrinkage. Beyond them both must be calculated.',
  },
} satisfies Catalogue;
