import type { Catalogue } from '../language.ts';

export default {
  'site.name': { ar: 'ميزان', en: 'Mizan' },
  'site.otherLanguage': { ar: 'English', en: 'عربي' },
  'site.units': { ar: 'جملة الواحدات', en: 'Units' },
  'site.units.si': { ar: 'kN و MPa', en: 'kN and MPa' },
  'site.units.kgf': { ar: 'kgf و t و kg/cm²', en: 'kgf, t and kg/cm²' },
  'site.theme': { ar: 'بدّل بين المظهر الفاتح والداكن', en: 'Switch between light and dark' },
  'site.disclaimer': {
    ar: 'ميزان وسيلة للدراسة، ولا يغني عن الكود العربي السوري ولا عن رأي المهندس المسؤول.',
    en: 'Mizan is a study aid. It does not replace the Syrian Arab Code or the judgement of the responsible engineer.',
  },
  'part.actions': { ar: 'الأفعال على المنشآت', en: 'Actions on structures' },
  'part.concrete': { ar: 'البيتون مع الزمن', en: 'Concrete in time' },
  'part.safety': { ar: 'تحقيق الأمان', en: 'Safety' },
  'part.beams': { ar: 'الجوائز المستمرة', en: 'Continuous beams' },
  'part.walls': { ar: 'مطاوعة جدران القص', en: 'Shear-wall ductility' },
  'site.apply': { ar: 'التدريب والتطبيق', en: 'Practise and apply' },
  'tools.title': { ar: 'الحاسبات', en: 'Calculators' },
  'tools.lead': {
    ar: 'لكل حاسبة صفحتها، وقيمك محفوظة في عنوانها: انسخ الرابط لتعود إليها أو لترسلها إلى زميل.',
    en: 'Each calculator has its own page and keeps your values in its address. Copy the link to come back to them or to send them on.',
  },
  'missing.title': { ar: 'لا توجد صفحة بهذا العنوان', en: 'There is no page at this address' },
  'missing.text': {
    ar: 'انقطع مسار الحمولة هنا. راجع الرابط، أو عد إلى أرض ثابتة.',
    en: 'The load path ends here. Check the link, or go back to firm ground.',
  },
  'missing.home': { ar: 'الصفحة الرئيسية', en: 'Home page' },
} satisfies Catalogue;
