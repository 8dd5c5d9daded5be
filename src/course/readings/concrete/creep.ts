import { lecture, solve } from '#core/calc/index.ts';
import { creep } from '#core/concrete/creep.ts';
import { lectureColumn } from '#core/concrete/lecture-column.ts';
import type { Reading } from '../../types.ts';

const source = lecture('6-3-3');
const { humid, dry } = lectureColumn;
const exact = (kc: number): number => solve(creep, { kc }).outputs.shortening;

export default [
  {
    id: 'creep-air-water',
    source,
    values: { dry: dry.printed.coefficient, humid: humid.printed.coefficient },
    title: { ar: 'أكبر في الهواء أم في الماء؟', en: 'Larger in air or in water?' },
    printed: {
      ar: 'قد يُفهم من العبارة في نسختنا أن البيتون المحفوظ في الماء هو الذي يزحف أكثر بثلاث إلى خمس مرات.',
      en: 'The sentence in our copy reads as if concrete kept in water crept three to five times as much.',
    },
    used: { ar: 'الزحف في الهواء أكبر منه في الماء.', en: 'Creep is larger in air than in water.' },
    why: {
      ar: 'هذا ما يبينه مثال المحاضرة نفسها: العامل {dry} في الجو الجاف و {humid} في الرطب. ولعل كلمة سقطت من النص.',
      en: 'The lecture’s own example shows it: the coefficient is {dry} in dry air and {humid} in humid air. A word may have dropped out of the text.',
    },
    tool: { id: 'eurocode-creep', inputs: { humidity: 100 } },
  },
  {
    id: 'creep-time-factor',
    source,
    title: { ar: 'رمز عامل الزمن', en: 'The symbol of the time factor' },
    printed: {
      ar: 'العامل الأخير مكتوب $k_r$ في العلاقة وشرحها، و $k_t$ في المثال.',
      en: 'The last factor appears as $k_r$ in the formula and its key, and as $k_t$ in the example.',
    },
    used: { ar: 'الرمز $k_t$ في الموضعين.', en: 'We write $k_t$ in both places.' },
    why: {
      ar: 'تعريفه هو تعريف عامل الزمن في الانكماش، والحرفان يلتبسان بسهولة عند نقل النص.',
      en: 'It is defined just as the time factor for shrinkage is, and the two letters are easily confused in copying.',
    },
    tool: { id: 'creep' },
  },
  {
    id: 'creep-rounding',
    source,
    values: {
      printedHumid: { value: humid.printed.shortening, unit: 'mm' },
      printedDry: { value: dry.printed.shortening, unit: 'mm' },
      exactHumid: { value: exact(humid.kc), unit: 'mm' },
      exactDry: { value: exact(dry.kc), unit: 'mm' },
    },
    title: { ar: 'لماذا يختلف جوابنا قليلاً؟', en: 'Why is our answer slightly different?' },
    printed: {
      ar: 'التقاصر {printedHumid} في الجو الرطب، و {printedDry} في الجاف.',
      en: 'The shortening is {printedHumid} in humid air and {printedDry} in dry.',
    },
    used: {
      ar: 'نحصل دون تدوير على {exactHumid} و {exactDry}.',
      en: 'Without rounding we get {exactHumid} and {exactDry}.',
    },
    why: {
      ar: 'الحل اليدوي يدوّر التشوه إلى رقمين معنويين قبل أن يضربه في الطول. الجوابان صحيحان.',
      en: 'The hand solution rounds the strain to two significant figures before multiplying by the length. Both answers are right.',
    },
    tool: { id: 'creep', inputs: { kc: dry.kc } },
  },
  {
    id: 'creep-modulus',
    source,
    title: { ar: 'أي عامل مرونة في المثال؟', en: 'Which modulus does the example use?' },
    printed: {
      ar: "يُكتب في مقام التشوه $E_{co}$، والعدد المعوَّض محسوب من $4750\\sqrt{f'_c}$.",
      en: "The strain is written with $E_{co}$ below the line, but the number put in comes from $4750\\sqrt{f'_c}$.",
    },
    used: { ar: "نحسب بالعلاقة $4750\\sqrt{f'_c}$.", en: "We calculate with $4750\\sqrt{f'_c}$." },
    why: {
      ar: 'هي الواردة في معطيات المثال، وبها تخرج نتائجه. ولو أخذت العامل اللحظي لنقص التقاصر بمقدار السدس.',
      en: 'The example’s data state it, and it gives the printed results. The instant modulus would make the shortening a sixth smaller.',
    },
    tool: { id: 'creep' },
  },
  {
    id: 'creep-charts',
    source,
    title: { ar: 'أين مخططات الزحف؟', en: 'Where are the creep charts?' },
    printed: {
      ar: 'يعرض الشكل 6-6 التشوه مع الزمن، ويُقرأ عاملا الرطوبة وعمر التحميل من الشكلين 6-7 و 6-8.',
      en: 'Figure 6-6 shows strain against time, and the factors for humidity and age at loading are read from Figures 6-7 and 6-8.',
    },
    used: {
      ar: 'للحل تدخل قراءاتك بنفسك. ولرؤية الاتجاهات نرسم علاقات الكود الأوروبي 2 باسمها.',
      en: 'To solve a problem, you enter your own readings. To show the trends, we plot the formulas of Eurocode 2 under its own name.',
    },
    why: {
      ar: 'لم تصلنا الأشكال، ولا نعرف من قراءاتها إلا ما في المثال. ونقطتان لا تكفيان لرسم منحنٍ.',
      en: 'The figures are missing from our copy, and the example’s readings are the only ones that we know. Two points do not make a curve.',
    },
    tool: { id: 'eurocode-creep' },
  },
] satisfies Reading[];
