import { numberAt, solve, wallPaper } from '#core/calc/index.ts';
import type { Params } from '#core/calc/message.ts';
import { wallDuctility } from '#core/walls/ductility.ts';
import { axialLoadTable } from '#core/walls/printed.ts';
import { caseValues, INFERRED_MAX_AXIAL, STUDIES } from '#core/walls/study-walls.ts';
import type { Reading } from '../../types.ts';

const atHalf = (maxAxial?: number): number =>
  solve(wallDuctility, caseValues(STUDIES.axial, 0.5, maxAxial)).outputs.peakMoment;
const ofLength = (metres: number): number =>
  Number(solve(wallDuctility, caseValues(STUDIES.length, metres)).outputs.ductility.toFixed(1));
const loads: Params = {
  equation: { value: caseValues(STUDIES.axial, 1).axial, unit: 'kN' },
  inferred: { value: INFERRED_MAX_AXIAL, unit: 'kN' },
  printed: { value: numberAt(axialLoadTable, '0.5', 'peakMoment'), unit: 'kN.m' },
  byEquation: { value: atHalf(), unit: 'kN.m' },
  byInferred: { value: atHalf(INFERRED_MAX_AXIAL), unit: 'kN.m' },
};

export default [
  {
    id: 'wall-printed-curvatures',
    source: wallPaper('5'),
    title: { ar: 'الاتجاه واحد والأرقام مختلفة', en: 'The same trend, with different figures' },
    printed: {
      ar: 'انحناءات حدية مقروءة من منحنيات في كل منها إحدى عشرة نقطة، بلا معيار مذكور.',
      en: 'Ultimate curvatures read off curves of eleven points each, with no stated criterion.',
    },
    used: {
      ar: 'نعرضها كما طُبعت بجانب قيمنا، ولا نعدّل النموذج ليطابقها.',
      en: 'We show them as printed beside ours, and do not adjust the model to match.',
    },
    why: {
      ar: 'جرّبنا تشوه حافة 0.003 و 0.004، وهبوط العزم إلى 95% و 80% من ذروته، فلم يُعِد أي منها القيم كلها. ثم إن انحناء الخضوع في البحث يقع بين مرة ونصف ومرتين من انحنائنا لهذه الجدران، وهذا وحده يخفض مطاوعته كثيراً.',
      en: 'We tried edge strains of 0.003 and 0.004, and falls to 95% and 80% of the peak, and none reproduces them all. The paper’s yield curvature is also one and a half to two times ours for these walls, which by itself lowers its ductility a good deal.',
    },
    tool: { id: 'wall-study', inputs: { study: 'ratio', paperYield: true } },
  },
  {
    id: 'wall-two-ductilities',
    values: { ours: ofLength(3) },
    source: wallPaper('5, 7'),
    title: { ar: 'قيمتان لما يبدو جداراً واحداً', en: 'Two values for what seems to be one wall' },
    printed: {
      ar: 'مطاوعة الجدار ذي العمودين بنسبة 1% وطول 3 m هي 4.5 في الفقرة 5، و 10 في الجدول 3.',
      en: 'The 3 m wall with 1% boundary columns has a ductility of 4.5 in §5, and of 10 in Table 3.',
    },
    used: {
      ar: 'نعرض كل قيمة في دراستها. حسابنا لهذا الجدار {ours}.',
      en: 'We show each value in its own study. Ours for this wall is {ours}.',
    },
    why: {
      ar: 'لا تذكر الفقرة 5 أبعاد العمود، وقد فرضناها 30 × 60 cm. لعل بين الجدارين، أو بين قراءتي المنحني، فرقاً لا يظهر في النص.',
      en: '§5 does not give the column’s size, which we take as 30 × 60 cm. The two walls, or the two readings of the curve, may differ in a way that the text does not show.',
    },
    tool: { id: 'wall-study', inputs: { study: 'boundary-ratio' } },
  },
  {
    id: 'wall-load-base',
    values: loads,
    source: wallPaper('6'),
    title: { ar: 'إلى أي قوة تُنسب $r$؟', en: 'Of what load is $r$ a share?' },
    printed: {
      ar: 'تُنسب إلى $(N_u)_{max}$، ولا تُذكر قيمتها. والمقاومة عند النصف {printed}.',
      en: 'Of $(N_u)_{max}$, whose value is not given. The strength at one half is {printed}.',
    },
    used: {
      ar: 'العلاقة 7، وتعطي {equation}، فتكون المقاومة عند النصف {byEquation}. وفي الأداة خيار ينسب $r$ إلى {inferred}، فتصير {byInferred}.',
      en: 'Equation 7, which gives {equation} and a strength at one half of {byEquation}. An option in the tool takes $r$ on {inferred} instead, which gives {byInferred}.',
    },
    why: {
      ar: 'بالقوة الأكبر نستعيد المقاومات الأربع المحمّلة بفرق دون 2%. هذا استنتاج منا، وإن صح فجدران الجدول 2 أثقل حملاً مما توحي به قيم $r$. والاتجاه واحد في الحالتين.',
      en: 'With the larger load all four loaded strengths come out within 2%. That is our inference; if it is right, the walls of Table 2 are more heavily loaded than their $r$ suggests. The trend is the same either way.',
    },
    tool: { id: 'wall-study', inputs: { study: 'axial', inferredLoad: true } },
  },
  {
    id: 'wall-length-effect',
    values: { short: ofLength(3), middle: ofLength(5), long: ofLength(7) },
    source: wallPaper('7'),
    title: { ar: 'هل ينقص الطولُ المطاوعة؟', en: 'Does length reduce ductility?' },
    printed: {
      ar: 'نعم: 10 ثم 6 ثم 4.2، بانحناء خضوع واحد للأطوال الثلاثة.',
      en: 'Yes: 10, 6 and 4.2, with one yield curvature for all three lengths.',
    },
    used: {
      ar: 'بانحناء خضوع محسوب لكل جدار: {short} ثم {middle} ثم {long}.',
      en: 'With each wall’s own yield curvature: {short}, {middle} and {long}.',
    },
    why: {
      ar: 'الجداء $\\varphi_u L$ ثابت تقريباً في الجدول 3، فقسمة $\\varphi_u$ على عدد ثابت تعطي حتماً مطاوعة تتناسب عكساً مع الطول. لكن الجداء $\\varphi_y L$ ثابت تقريباً هو الآخر، فيسقط الطول من النسبة.',
      en: 'In Table 3 the product $\\varphi_u L$ is all but constant, so dividing $\\varphi_u$ by a fixed number must give a ductility inversely proportional to length. But $\\varphi_y L$ is nearly constant too, and the length cancels from the ratio.',
    },
    tool: { id: 'wall-study', inputs: { study: 'length' } },
  },
  {
    id: 'wall-material-effect',
    source: wallPaper('8'),
    title: { ar: 'أثر صنف المواد', en: 'The effect of the material grades' },
    printed: {
      ar: "المطاوعة نحو 10 مهما كان $f_y$. ونحو 8.5 مهما كانت $f'_c$، ولا يتغير العزم معها.",
      en: "A ductility of about 10 whatever $f_y$ is, and of about 8.5 whatever $f'_c$ is, with no change in moment from $f'_c$.",
    },
    used: {
      ar: 'نعرض حسابنا بجانبها. وقد أخذنا لدراسة البيتون الجدار ذا التسليح المنتظم، إذ لا يحدده النص.',
      en: 'We show ours beside them. For the concrete study we take the uniformly reinforced wall, since the text does not say which.',
    },
    why: {
      ar: "تثبيت انحناء الخضوع يخفي معظم أثر $f_y$. وعزمنا يزيد مع $f'_c$ لأن القوة الناظمية تزيد معها عند ثبات $r$.",
      en: "A fixed yield curvature hides most of the effect of $f_y$. Our moment grows with $f'_c$ because, at a fixed $r$, the axial load grows with it.",
    },
    tool: { id: 'wall-study', inputs: { study: 'fy' } },
  },
] satisfies Reading[];
