import { wallPaper } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

export default [
  {
    id: 'wall-equation-seven',
    source: wallPaper('4'),
    title: { ar: 'حدّ الفولاذ في العلاقة 7', en: 'The steel term of Equation 7' },
    printed: {
      ar: 'ينتهي القوس في نسختنا بالرمز $f_y$ وحده، ولا تُعطى قيمة $\\Omega$.',
      en: 'In our copy the bracket ends with $f_y$ alone, and $\\Omega$ is given no value.',
    },
    used: {
      ar: '$f_y A_s$، مع عامل الضغط المحوري من المحاضرة.',
      en: '$f_y A_s$, with the lecture’s factor for axial compression.',
    },
    why: {
      ar: 'لا يُجمع إجهاد إلى قوة، فالمساحة ساقطة، وربما سقطت عند استخراج النص.',
      en: 'A stress cannot be added to a force, so the area has dropped out, perhaps when the text was extracted.',
    },
    tool: { id: 'wall-reinforcement' },
  },
  {
    id: 'wall-balanced-method',
    source: wallPaper('4'),
    title: { ar: 'كيف نحسب $e_b$ وفولاذ الشد؟', en: 'How are $e_b$ and the tension steel found?' },
    printed: {
      ar: 'يطلب البحث الاثنين ولا يعطي طريقة لحسابهما.',
      en: 'The paper calls for both and gives a method for neither.',
    },
    used: {
      ar: "فرضيات ACI 318: تشوه حدي 0.003، ومستطيل إجهاده $0.85 f'_c$، وفولاذ لا يتصلّد. نحسب $e_b$ من منتصف الجدار بالتسليح المنتظم المفترض، ونأخذ $\\Omega$ من المحاضرة.",
      en: "The assumptions of ACI 318: a limiting strain of 0.003, a rectangular block at $0.85 f'_c$, and steel that does not harden. We measure $e_b$ from mid-length with the trial uniform steel, and take $\\Omega$ from the lecture.",
    },
    why: {
      ar: 'تُحسب هذه الطريقة باليد، ولا تعوّل في التصميم على التصلّد. إن أعطاك مدرّسك علاقة أخرى فاتبعها.',
      en: 'The method can be done by hand, and does not rely on hardening for design. If your lecturer gives another formula, follow it.',
    },
    tool: { id: 'wall-reinforcement', inputs: { axial: 1500, moment: 4000 } },
  },
  {
    id: 'wall-column-limits',
    source: wallPaper('4'),
    title: { ar: 'حالتان لا يذكرهما التلخيص', en: 'Two cases that the summary leaves open' },
    printed: {
      ar: 'يتعارض الحدان $2t$ و $0.2L$ في جدار أقصر من عشرة أمثال سماكته. ولا تُذكر نسبة دنيا لما بين العمودين عند اللامركزية الكبيرة.',
      en: 'The limits $2t$ and $0.2L$ conflict in a wall shorter than ten thicknesses. And no minimum ratio is stated for the web under a large eccentricity.',
    },
    used: {
      ar: 'نقدّم $2t$ مع تنبيه. ونأخذ 0.2% لما بين العمودين عند اللامركزية الكبيرة.',
      en: 'We let $2t$ govern, with a warning. Under a large eccentricity we take 0.2% for the web.',
    },
    why: {
      ar: 'الحد الأدنى هو الذي يضمن مكاناً للقفص. والنسبة 0.2% هي التي يضعها البحث بين العمودين في دراساته.',
      en: 'The minimum is what leaves room for a cage, and 0.2% is what the paper puts between the columns in its own studies.',
    },
    tool: { id: 'wall-reinforcement', inputs: { length: 2000, axial: 800, moment: 1200 } },
  },
] satisfies Reading[];
