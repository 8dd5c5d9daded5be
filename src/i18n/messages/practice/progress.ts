import type { Catalogue } from '../../language.ts';

export default {
  'progress.title': { ar: 'تقدّمي', en: 'My progress' },
  'progress.lead': {
    ar: 'أين وصلت، وما أتقنته، وما حان وقت مراجعته. بلا حساب، ولا يغادر شيء جهازك.',
    en: 'Where you are, what you have mastered and what is due for review. There is no account, and nothing leaves your device.',
  },
  'progress.noScript': {
    ar: 'يحتاج عرض التقدم إلى JavaScript.',
    en: 'Showing your progress needs JavaScript.',
  },
  'progress.leftOff': { ar: 'حيث توقفت', en: 'Where you left off' },
  'progress.start': {
    ar: 'ابدأ القراءة من الدرس الأول: {title}',
    en: 'Start reading at the first lesson: {title}',
  },
  'progress.reading': { ar: 'تابع القراءة: {title}', en: 'Carry on reading: {title}' },
  'progress.solving': { ar: 'أكمل المسألة: {title}', en: 'Finish the problem: {title}' },
  'progress.sitting': {
    ar: 'عد إلى الامتحان الذي لم تسلّمه',
    en: 'Go back to your unfinished exam',
  },
  'progress.today': { ar: 'للمراجعة اليوم', en: 'To review today' },
  'progress.nothingYet': {
    ar: 'حلّ مسألة أو أجب عن سؤال، فنذكّرك به قبل أن تنساه.',
    en: 'Solve a problem or answer a question, and it will come back here before you forget it.',
  },
  'progress.nothingDue': {
    ar: 'لا شيء اليوم. موعد المراجعة القادمة {date}.',
    en: 'Nothing today. Your next review is on {date}.',
  },
  'progress.dueQuestions': {
    ar: 'أسئلة الفهم التي حان وقتها: {count}',
    en: 'Concept questions that are due: {count}',
  },
  'progress.mastery': { ar: 'الإتقان بحسب الدرس', en: 'Mastery by lesson' },
  'progress.masteryAbout': {
    ar: 'الإتقان آخر نتائجك في مسائل الدرس وأسئلته، مضروبةً باحتمال أنك ما زلت تذكرها. يرتفع بالتدريب، ويتراجع إن طال الغياب.',
    en: 'Mastery is your latest score on each of a lesson’s problems and questions, times the chance that you still remember it. It rises with practice and fades with time away.',
  },
  'progress.tried': { ar: 'جرّبت {done} من {count}', en: '{done} of {count} tried' },
  'progress.read': { ar: 'فتحت الدرس', en: 'Lesson opened' },
  'progress.exams': { ar: 'امتحاناتك', en: 'Your exams' },
  'progress.data': { ar: 'بياناتك', en: 'Your data' },
  'progress.dataAbout': {
    ar: 'عملك محفوظ في هذا المتصفح وحده. صدّره لتحتفظ بنسخة أو لتنقله إلى جهاز آخر؛ والاستيراد يدمج ولا يمحو.',
    en: 'Your work is saved in this browser alone. Export it to keep a copy or to move it to another device. Importing merges, and erases nothing.',
  },
  'progress.erase': { ar: 'امحُ تقدّمي', en: 'Erase my progress' },
  'progress.eraseConfirm': {
    ar: 'سيُمحى كل ما على هذا الجهاز من نتائج وأجوبة وامتحانات، ولا رجعة في ذلك.',
    en: 'Every result, answer and exam on this device will be erased. This cannot be undone.',
  },
  'progress.eraseYes': { ar: 'نعم، امحُه', en: 'Yes, erase it' },
  'progress.eraseNo': { ar: 'أبقِه', en: 'Keep it' },
} satisfies Catalogue;
