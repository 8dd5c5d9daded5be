import type { Catalogue } from '../../language.ts';

export default {
  'search.title': { ar: 'البحث', en: 'Search' },
  'search.label': { ar: 'ابحث في المقرر', en: 'Search the course' },
  'search.close': { ar: 'أغلق', en: 'Close' },
  'search.hint': {
    ar: 'اكتب موضوعاً أو رمزاً أو رقم جدول، مثل:',
    en: 'Type a topic, a symbol or a table’s number, such as:',
  },
  'search.examples': {
    ar: 'سرعة الرياح حلب|حمولة الشرفة|جدول 6-8|Kh',
    en: 'wind speed Aleppo|balcony load|table 6-8|Kh',
  },
  'search.loading': { ar: 'جارٍ تحميل الفهرس…', en: 'Loading the index…' },
  'search.found': { ar: 'عدد النتائج:', en: 'Results:' },
  'search.none': {
    ar: 'لم نجد شيئاً. جرّب كلمات أقل، أو الاسم الإنكليزي، أو الرمز.',
    en: 'Nothing found. Try fewer words, another name for it, or its symbol.',
  },
  'search.failed': {
    ar: 'تعذّر تحميل البحث. تحقق من الاتصال.',
    en: 'Search could not be loaded. Check your connection.',
  },
  'search.retry': { ar: 'أعد المحاولة', en: 'Try again' },
  'search.noScript': {
    ar: 'يحتاج البحث إلى JavaScript. صفحات المرجع تُقرأ من دونه:',
    en: 'Search needs JavaScript. The reference pages can be read without it:',
  },
  'search.kind.lesson': { ar: 'درس', en: 'Lesson' },
  'search.kind.table': { ar: 'جدول', en: 'Table' },
  'search.kind.row': { ar: 'قيمة من جدول', en: 'Table value' },
  'search.kind.formula': { ar: 'علاقة', en: 'Formula' },
  'search.kind.term': { ar: 'مصطلح', en: 'Term' },
  'search.kind.symbol': { ar: 'رمز', en: 'Symbol' },
  'search.kind.tool': { ar: 'حاسبة', en: 'Calculator' },
  'search.kind.reading': { ar: 'تصويب', en: 'Correction' },
  'search.kind.page': { ar: 'صفحة', en: 'Page' },
} satisfies Catalogue;
