import { beamPaper } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

export default [
  {
    id: 'beam-redistribution-cause',
    source: beamPaper('3'),
    title: { ar: 'ما سبب إعادة التوزيع؟', en: 'What causes redistribution?' },
    printed: {
      ar: 'يعزوها البحث إلى جريان البيتون، أي زحفه، تحت الحمولات الدائمة.',
      en: 'The paper attributes it to creep of the concrete under dead load.',
    },
    used: {
      ar: 'نشرحها بالتشقق وخضوع الفولاذ عند المسند. لا يتغير بذلك أي رقم.',
      en: 'We explain it by cracking and by yield of the steel at the support. No number changes.',
    },
    why: {
      ar: 'يسهم الزحف فيها، لكن علاقة الكود لا زمن فيها ولا رطوبة. هي تتبع التسليح وحده، أي قدرة المقطع على الدوران.',
      en: 'Creep plays a part, but the code’s formula has no time or humidity in it. It follows the steel alone, that is, how far the section can turn.',
    },
    tool: { id: 'redistribution' },
  },
  {
    id: 'beam-redistribute-each-pattern',
    source: beamPaper('3'),
    title: { ar: 'أي عزم مسند نخفّض؟', en: 'Which support moment is reduced?' },
    printed: {
      ar: 'يصف البحث تخفيض عزم المسند ثم حساب ردود الأفعال، دون مثال عددي.',
      en: 'The paper describes reducing the support moment and then finding the reactions, with no numerical example.',
    },
    used: {
      ar: 'نخفّض عزم المسند في كل حالة تحميل بالنسبة نفسها، ومنها حالة المجاز، ثم نحسب عزم المجاز من التوازن.',
      en: 'We reduce the support moment of every pattern by the same percentage, the span’s own pattern included, and then find the span moment from statics.',
    },
    why: {
      ar: 'بهذا الترتيب تُستعاد جداول البحث، وتبقى كل حالة متوازنة وحدها.',
      en: 'This order reproduces the paper’s tables, and keeps each pattern in equilibrium by itself.',
    },
    tool: { id: 'redistribution' },
  },
  {
    id: 'beam-balanced-denominator',
    source: beamPaper('3'),
    title: { ar: 'مقام العلاقة هو التسليح التوازني', en: 'The denominator is the balanced area' },
    printed: {
      ar: 'يظهر في النسخة التي بين أيدينا $A_s$ في المقام، ولعل حرفاً سقط عند استخراج النص.',
      en: 'Our copy shows $A_s$ in the denominator; a letter may have been lost when the text was extracted.',
    },
    used: {
      ar: 'نضع في المقام $A_{sb}$، ونأخذ التسليح الأعظمي نصفه.',
      en: 'We divide by $A_{sb}$, and take the maximum steel as half of it.',
    },
    why: {
      ar: 'مع $A_s$ ينعدم التخفيض في كل مقطع أحادي التسليح. والبحث نفسه يعوّض في المقام ضعفي التسليح الأعظمي، وبهذا وحده تخرج نسبه: 15% و 20% و 25%.',
      en: 'With $A_s$, no singly reinforced section would get any reduction. The paper itself puts twice the maximum steel in the denominator, and only that gives its 15%, 20% and 25%.',
    },
    tool: { id: 'redistribution', inputs: { tension: 1800, compression: 0, balanced: 3600 } },
  },
] satisfies Reading[];
