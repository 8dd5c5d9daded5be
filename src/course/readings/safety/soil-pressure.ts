import { lecture } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

export default [
  {
    id: 'footing-inequalities',
    source: lecture('6-4-5'),
    title: { ar: 'اتجاه المتراجحتين', en: 'Which way the inequalities face' },
    printed: {
      ar: 'في النص المستخرج الذي بين أيدينا تبدو المتراجحتان معكوستين، فيقترن التوزع المنتظم بنسبة أكبر من 2.',
      en: 'In our extracted copy the two inequalities appear reversed, pairing a uniform pressure with a ratio above 2.',
    },
    used: {
      ar: 'نسبة الإجهاد الأكبر إلى الأصغر دون 2 تأخذ 1.6. وإذا بلغت 2 أو حدث رفع أخذنا 2.0.',
      en: 'A ratio of greatest to least pressure below 2 takes 1.6. A ratio of 2 or more, or uplift, takes 2.0.',
    },
    why: {
      ar: 'نسبة التوزع المنتظم واحد، فلا يستقيم الوصف إلا هكذا. والأرجح أن العكس من استخراج النص العربي لا من المحاضرة.',
      en: 'A uniform pressure has a ratio of one, so only this reading fits the words. The reversal most likely comes from extracting right-to-left text, not from the lecture.',
    },
    tool: { id: 'footing', inputs: { moment: 200 } },
  },
  {
    id: 'footing-interpolation',
    source: lecture('6-4-5'),
    title: { ar: 'قيمة بين العاملين', en: 'A value between the two factors' },
    printed: {
      ar: 'يجوز أخذ عامل متوسط بحسب نسبة الإجهادين، ولا تُعطى له علاقة.',
      en: 'An intermediate factor may be taken according to the pressure ratio, but no formula is given.',
    },
    used: {
      ar: 'نأخذ قيمتي الجدول. وفي الأداة خيار يصل بينهما بخط مستقيم، من النسبة 1 إلى النسبة 2.',
      en: 'We use the table’s two values. An option in the tool joins them with a straight line, from a ratio of 1 to a ratio of 2.',
    },
    why: {
      ar: 'الخط اجتهاد منا، وهو يرفع الحد المسموح، فلا نفعّله إلا بطلبك.',
      en: 'The line is our own, and it raises the limit, so it stays off unless you ask for it.',
    },
    tool: { id: 'footing', inputs: { moment: 120, interpolate: true } },
  },
] satisfies Reading[];
