import type { Catalogue } from '../../language.ts';

export default {
  'exam.title': { ar: 'امتحان تجريبي', en: 'Mock exam' },
  'exam.lead': {
    ar: 'ورقة ووقت وصفحة علاقات، والتصحيح في النهاية. وللمدرّس أن يطبع منها نماذج مختلفة مع سلالمها.',
    en: 'A paper, a clock and a formula sheet, with marking at the end. A lecturer can print different versions with their answer keys.',
  },
  'exam.parts': { ar: 'الأبواب الداخلة في الامتحان', en: 'Parts of the course to examine' },
  'exam.noParts': { ar: 'اختر باباً واحداً على الأقل.', en: 'Choose at least one part.' },
  'exam.duration': { ar: 'المدة بالدقائق', en: 'Duration in minutes' },
  'exam.summary': {
    ar: 'الأسئلة: {questions}. مجموع العلامات: {marks}. المدة بالدقائق: {minutes}.',
    en: 'Questions: {questions}. Total marks: {marks}. Time allowed: {minutes} minutes.',
  },
  'exam.rules': {
    ar: 'تُحفظ أجوبتك وأنت تكتبها. إن أُغلقت الصفحة أو نفدت البطارية وقفت الساعة، وتتابع من حيث وصلت.',
    en: 'Your answers are saved as you type. If the page closes or the battery dies, the clock stops and you carry on where you were.',
  },
  'exam.start': { ar: 'ابدأ الامتحان', en: 'Start the exam' },
  'exam.shared': { ar: 'ورقة امتحان من رابط', en: 'A paper from a link' },
  'exam.badLink': {
    ar: 'رابط الورقة ناقص أو فيه مسألة لا نعرفها. اطلبه من جديد، أو جهّز ورقة من عندك.',
    en: 'The paper’s link is incomplete or names an unknown problem. Ask for it again, or set a paper of your own.',
  },
  'exam.forLecturers': {
    ar: 'للمدرّس: اطبع نماذج مختلفة',
    en: 'For a lecturer: print different papers',
  },
  'exam.printAbout': {
    ar: 'في النماذج كلها الأسئلة نفسها بأرقام مختلفة، فتتساوى في الصعوبة. ولكل نموذج سلّم تصحيح.',
    en: 'Every paper asks the same questions with different numbers, so they are equally hard. Each has its answer key.',
  },
  'exam.copies': { ar: 'عدد النماذج', en: 'Number of papers' },
  'exam.badCopies': {
    ar: 'عدد النماذج: اكتب عدداً صحيحاً من 1 إلى {most}.',
    en: 'Number of papers: type a whole number from 1 to {most}.',
  },
  'exam.prepare': { ar: 'جهّز النماذج', en: 'Prepare the papers' },
  'exam.preparing': {
    ar: 'جارٍ تجهيز النموذج {number} من {count}…',
    en: 'Preparing paper {number} of {count}…',
  },
  'exam.print': { ar: 'اطبع', en: 'Print' },
  'exam.printWhat': { ar: 'ماذا تطبع؟', en: 'What to print' },
  'exam.print.all': { ar: 'الكل', en: 'Everything' },
  'exam.print.papers': { ar: 'النماذج', en: 'Papers' },
  'exam.print.tables': { ar: 'الجداول', en: 'Tables' },
  'exam.print.keys': { ar: 'السلالم', en: 'Keys' },
  'exam.keepLink': {
    ar: 'احتفظ برابط هذه الصفحة، فهو يعيد النماذج نفسها متى فتحته. ولا تعطه للطلاب، ففيه السلالم.',
    en: 'Keep this page’s link: it gives the same papers whenever you open it. Do not hand it to students, since it holds the keys.',
  },
  'exam.heading': { ar: 'العنوان في رأس الورقة', en: 'Heading on each paper' },
  'exam.course': { ar: 'امتحان البيتون المسلح', en: 'Reinforced concrete examination' },
  'exam.paper': { ar: 'النموذج {number}', en: 'Paper {number}' },
  'exam.key': { ar: 'سلّم النموذج {number}', en: 'Key to paper {number}' },
  'exam.keyAbout': {
    ar: 'يُقبل الجواب ضمن {tolerance} من قيمة السلّم، وينال الطلب علامته إن صحّ بناءً على جواب سابق خاطئ.',
    en: 'Accept an answer within {tolerance} of the key, and give a part its marks if it follows from an earlier wrong answer.',
  },
  'exam.name': { ar: 'الاسم', en: 'Name' },
  'exam.studentNumber': { ar: 'الرقم الجامعي', en: 'Student number' },
  'exam.instructions': {
    ar: 'بيّن خطوات الحل، واكتب الجواب الأخير في مكانه.',
    en: 'Show your working, and write each final answer in its place.',
  },
  'exam.tables': { ar: 'جداول الامتحان', en: 'Tables for the examination' },
  'exam.question': { ar: 'السؤال {number}', en: 'Question {number}' },
  'exam.timeLeft': { ar: 'الوقت الباقي', en: 'Time left' },
  'exam.lastMinutes': { ar: 'بقي أقل من خمس دقائق.', en: 'Less than five minutes remain.' },
  'exam.answered': { ar: 'أجبت عن {done} من {count}', en: '{done} of {count} answered' },
  'exam.sheet': { ar: 'العلاقات', en: 'Formulas' },
  'exam.close': { ar: 'أغلق', en: 'Close' },
  'exam.handIn': { ar: 'سلّم الورقة', en: 'Hand in' },
  'exam.confirm': {
    ar: 'الطلبات التي لا جواب مقروءاً لها: {count}. لن تستطيع التعديل بعد التسليم.',
    en: 'Parts with no readable answer: {count}. You cannot change anything once you hand in.',
  },
  'exam.confirmYes': { ar: 'سلّم وصحّح', en: 'Hand in and mark' },
  'exam.confirmNo': { ar: 'عد إلى الورقة', en: 'Back to the paper' },
  'exam.result': {
    ar: 'نتيجتك {marks} من {outOf}، أي {score}',
    en: 'You scored {marks} out of {outOf}: {score}',
  },
  'exam.timeUp': {
    ar: 'انتهى الوقت، فسُلّمت الورقة كما هي.',
    en: 'Time ran out, and the paper was handed in as it stood.',
  },
  'exam.byTopic': { ar: 'العلامات بحسب الموضوع', en: 'Marks by topic' },
  'exam.earned': { ar: '{marks} من {outOf}', en: '{marks} of {outOf}' },
  'exam.yourAnswer': { ar: 'جوابك:', en: 'Your answer:' },
  'exam.new': { ar: 'امتحان جديد', en: 'A new exam' },
  'exam.again': { ar: 'أعد هذه الورقة', en: 'Sit this paper again' },
  'exam.unfinished': {
    ar: 'لديك امتحان لم تسلّمه. عد إليه',
    en: 'You have an exam in progress. Go back to it',
  },
  'exam.badMinutes': {
    ar: 'المدة في الرابط يجب أن تكون عدداً صحيحاً من الدقائق، من 1 إلى {most}.',
    en: 'The duration in the link must be a whole number of minutes, from 1 to {most}.',
  },
  'exam.sheetToPrint': { ar: 'صفحة العلاقات للطباعة', en: 'The formula sheet to print' },
  'exam.marksOnPaper': {
    ar: 'النموذج {number}، العلامة {marks}',
    en: 'Paper {number}, marks: {marks}',
  },
} satisfies Catalogue;
