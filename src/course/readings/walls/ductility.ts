import { wallPaper } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

export default [
  {
    id: 'wall-equation-six',
    source: wallPaper('3'),
    title: { ar: 'العلاقة 6', en: 'Equation 6' },
    printed: {
      ar: 'في نسختنا يظهر $\\varphi_y$ في مقام الطرفين كليهما، ولعله خطأ في استخراج النص.',
      en: 'In our copy $\\varphi_y$ divides both sides, probably a fault of the text extraction.',
    },
    used: {
      ar: '$\\mu = \\varphi_m/\\varphi_y$، ونكتب $\\varphi_u$ مكان $\\varphi_m$ كما يفعل الجدولان 1 و 3.',
      en: '$\\mu = \\varphi_m/\\varphi_y$. We write $\\varphi_u$ for $\\varphi_m$, as Tables 1 and 3 do.',
    },
    why: {
      ar: 'هكذا حُسب عمود المطاوعة في جداول البحث الثلاثة.',
      en: 'That is how the ductility column of all three tables is calculated.',
    },
    tool: { id: 'wall-ductility' },
  },
  {
    id: 'wall-key-points',
    source: wallPaper('3'),
    title: { ar: 'أين الخضوع، وأين النهاية؟', en: 'Where is yield, and where is the end?' },
    printed: {
      ar: 'يختار البحث الخطين الأقرب إلى المنحني من غير قاعدة عددية، وتأخذ جداوله انحناء خضوع واحداً، نحو 0.0021 في المتر، لكل الجدران.',
      en: 'The paper picks the two lines that best fit the curve, with no numerical rule. Its tables take one yield curvature, about 0.0021 per metre, for every wall.',
    },
    used: {
      ar: 'نحسب النقطتين لكل جدار من حدود للتشوه. وقيمة البحث الثابتة خيار في المختبر.',
      en: 'We solve for both points of each wall from strain limits. The paper’s fixed value is an option in the laboratory.',
    },
    why: {
      ar: 'القاعدة العددية تعطي كل من يطبقها الجواب نفسه، وانحناء الخضوع يتغير فعلاً مع طول الجدار وصنف فولاذه.',
      en: 'A numerical rule gives everyone the same answer, and yield curvature does change with a wall’s length and its grade of steel.',
    },
    tool: { id: 'wall-ductility', inputs: { paperYield: true } },
  },
] satisfies Reading[];
