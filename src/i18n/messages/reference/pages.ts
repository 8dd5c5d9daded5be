import type { Catalogue } from '../../language.ts';

export default {
  'reference.title': { ar: 'المرجع', en: 'Reference' },
  'reference.tool': { ar: 'حاسبة:', en: 'Calculator:' },
  'reference.otherPart': { ar: 'من خارج الدروس', en: 'Beyond the lessons' },
  'reference.filter': { ar: 'صفِّ هذه الصفحة', en: 'Filter this page' },
  'reference.shown': { ar: 'يظهر {shown} من {all}.', en: 'Showing {shown} of {all}.' },
  'reference.none': {
    ar: 'لا شيء في هذه الصفحة يطابق ما كتبت.',
    en: 'Nothing on this page matches.',
  },
  'reference.searchAll': { ar: 'ابحث في المقرر كله', en: 'Search the whole course' },

  'reference.tables': { ar: 'الجداول', en: 'Tables' },
  'reference.tables.lead': {
    ar: 'جداول المقرر كلها، وهي نفسها التي تقرأ منها الحاسبات.',
    en: 'Every table of the course: the same ones that the calculators read.',
  },
  'reference.tables.example': { ar: 'حلب، شرفة، 6-2', en: 'Aleppo, balcony, 6-2' },
  'tables.contents': { ar: 'فهرس الجداول', en: 'List of tables' },
  'tables.beamPaper': {
    ar: 'جداول النتائج الخمسة عشر في بحث الجوائز ليست من جداول الكود. تجدها، بجانب إعادة حسابها، في درس:',
    en: 'The beam paper’s fifteen tables of results are not code tables. They stand beside our recalculation in the lesson:',
  },
  'tables.link': { ar: 'رابط الجدول', en: 'Link' },
  'tables.copy': { ar: 'انسخ', en: 'Copy' },
  'tables.download': { ar: 'نزّل CSV', en: 'Download CSV' },
  'tables.copied': {
    ar: 'نُسخ الجدول. الصقه في برنامج الجداول.',
    en: 'Copied. Paste it into a spreadsheet.',
  },
  'tables.notCopied': {
    ar: 'لم يسمح المتصفح بالنسخ. نزّل الملف بدلاً من ذلك.',
    en: 'The browser did not allow copying. Download the file instead.',
  },
  'tables.reading': { ar: 'انتبه:', en: 'Note:' },
  'tables.enter': { ar: 'أدخل قيمك ليضيء سطرها', en: 'Enter your values to light their row' },
  'csv.group': { ar: 'المجموعة', en: 'Group' },
  'csv.from': { ar: '{heading}، من', en: '{heading}, from' },
  'csv.to': { ar: '{heading}، إلى', en: '{heading}, to' },
  'csv.note': { ar: 'ملاحظة', en: 'Note' },
  'csv.source': { ar: 'المصدر', en: 'Source' },

  'reference.formulas': { ar: 'العلاقات', en: 'Formulas' },
  'reference.formulas.lead': {
    ar: 'كل علاقة مع رموزها وواحداتها ومجال صحتها ومصدرها. عوّض بالواحدات المكتوبة هنا، فثوابت العلاقة مبنية عليها.',
    en: 'Each formula with its symbols, units, validity and source. Work in the units given here: a formula’s constants depend on them.',
  },
  'reference.formulas.example': { ar: 'الزحف، عامل العلو، Kh', en: 'creep, height factor, Kh' },
  'formulas.revise': { ar: 'اطبع ورقة مراجعة على A4', en: 'Print an A4 revision sheet' },
  'formulas.check': { ar: 'شرط:', en: 'Check:' },
  'formulas.parts': { ar: 'الأبواب', en: 'Parts' },
  'formulas.withTables': { ar: 'مع جداول القيم', en: 'With the tables of values' },
  'formulas.print': { ar: 'اطبع', en: 'Print' },
  'formulas.noPart': { ar: 'اختر باباً واحداً على الأقل.', en: 'Choose at least one part.' },

  'reference.glossary': { ar: 'المصطلحات والرموز', en: 'Glossary' },
  'reference.glossary.lead': {
    ar: 'المصطلح كما يقال في سورية، وما تجده مكانه في الكتب العربية الأخرى وفي الإنكليزية، ثم معاني كل رمز.',
    en: 'Each term in English, in Syrian usage and as other Arabic books have it, then every meaning of each symbol.',
  },
  'reference.glossary.example': { ar: 'كمرة، creep، أوميغا', en: 'cantilever, creep, omega' },
  'glossary.open': { ar: 'إلى المصطلحات', en: 'Open the glossary' },
  'glossary.terms': { ar: 'المصطلحات', en: 'Terms' },
  'glossary.also': { ar: 'ويقال أيضاً', en: 'Also in Arabic' },
  'glossary.symbols': { ar: 'الرموز', en: 'Symbols' },
  'glossary.symbols.lead': {
    ar: 'الحروف أقل من المعاني، فيتغير معنى الحرف الواحد من فقرة إلى أخرى. اعرف الدرس أولاً ثم اقرأ الرمز.',
    en: 'There are fewer letters than meanings, so one letter changes its meaning from clause to clause. Find the lesson first, then read the symbol.',
  },

  'reference.corrections': { ar: 'التصويبات والمصادر', en: 'Corrections and sources' },
  'reference.corrections.lead': {
    ar: 'كل موضع خالفنا فيه مصدراً أو احتجنا إلى تفسيره: ما طُبع، وما نعتمده، ولماذا.',
    en: 'Each place where the course departs from a source or has to interpret it: what is printed, what we use, and why.',
  },
  'reference.corrections.example': { ar: 'الثلج، الجدول 6-5', en: 'snow, Table 6-5' },
  'corrections.intro': {
    ar: 'امتحانك على النص المطبوع، لذلك نعرض القراءتين معاً، وعند الشك اسأل مدرّسك. وقد عملنا على نصوص مستخرجة آلياً ضاعت أشكالها واضطرب بعض حروفها، فبعض ما هنا سببه الاستخراج لا المؤلف.',
    en: 'You are examined on the printed text, so both readings are shown; if in doubt, ask your lecturer. We worked from automatic extractions that lost every figure and misread some letters, so some of these faults belong to the extraction and not to the author.',
  },
  'corrections.works': { ar: 'المصادر', en: 'Bibliography' },
  'corrections.works.lead': {
    ar: 'لم يكن نص الكود العربي السوري نفسه بين أيدينا. ما ننسبه إليه هو ما نقلته عنه هذه الأعمال الثلاثة، والفضل فيه لأصحابها.',
    en: 'We did not have the text of the Syrian Arab Code itself. Whatever we attribute to it is what these three works report of it, and the credit is their authors’.',
  },
  'corrections.outside': { ar: 'ما ليس من الكود السوري', en: 'What is not from the Syrian code' },
  'corrections.outside.lead': {
    ar: 'أخذنا ما يلي من غير تلك الأعمال، فلا تنسبه إلى الكود السوري في امتحان أو مذكرة حسابية. تعرفه في الدروس من الإطار المتقطع حول اسم مصدره.',
    en: 'The following comes from outside those works, so do not cite it as the Syrian code in an exam or a calculation note. In the lessons, its source’s name has a dashed frame.',
  },
  'corrections.aside': { ar: 'ملاحظة في الدرس', en: 'A note in the lesson' },
} satisfies Catalogue;
