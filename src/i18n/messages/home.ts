import type { Catalogue } from '../language.ts';

export default {
  'home.title': {
    ar: 'البيتون المسلح وفق الكود العربي السوري',
    en: 'Reinforced concrete under the Syrian Arab Code',
  },
  'home.lead': {
    ar: 'مقرر تتحرك رسومه تحت إصبعك. ارفع المبنى فترى الريح تشتد عليه، ثم اقرأ الحل خطوة خطوة كما تكتبه في الامتحان، ومع كل رقم مصدره.',
    en: 'A course whose drawings move under your finger. Make the building taller and watch the wind grow, then read the working line by line as you would write it in an exam, with the source of every number.',
  },
  'home.start': { ar: 'ابدأ بالدرس الأول', en: 'Start the first lesson' },
  'home.resume': { ar: 'تابع القراءة:', en: 'Carry on reading:' },
  'home.study': { ar: 'ادرس', en: 'Study' },
  'home.study.text': {
    ar: 'كل درس يبدأ بسؤال يواجه المهندس حقاً، ويشرح لماذا جاءت القاعدة على هذا الشكل.',
    en: 'Each lesson opens with a question that an engineer really faces, and explains why the rule has its shape.',
  },
  'home.practise': { ar: 'تدرّب', en: 'Practise' },
  'home.practise.text': {
    ar: 'مسائل لا تنفد، تُصحَّح كما يصححها المدرّس: تعرف أين أخطأت، ولا تُحاسَب على الخطأ مرتين.',
    en: 'Problems that never run out, marked as a lecturer would: you learn where you went wrong, and lose marks for it only once.',
  },
  'home.lookUp': { ar: 'راجِع قيمة', en: 'Look up' },
  'home.lookUp.text': {
    ar: 'كل الجداول في صفحة واحدة تُصفّى وأنت تكتب، ومعها العلاقات والمصطلحات.',
    en: 'Every table on one page that filters as you type, with the formulas and the terms beside it.',
  },
  'home.more': { ar: 'وأيضاً', en: 'Also here' },
  'home.contents': { ar: 'فهرس المقرر', en: 'Contents' },
  'home.sources': { ar: 'من أين تأتي الأرقام؟', en: 'Where the numbers come from' },
  'home.sources.text': {
    ar: 'لا ننسب إلى الكود السوري إلا ما نسبته إليه هذه الأعمال. وما جاء من غيرها، أو كان اجتهاداً منا، موسوم بذلك حيث يرد.',
    en: 'Nothing is called the Syrian code unless one of these works says so. Whatever comes from elsewhere, or is our own reading, is labelled where it appears.',
  },
} satisfies Catalogue;
