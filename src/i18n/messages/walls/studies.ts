import type { Catalogue } from '../../language.ts';

export default {
  'wall-study.title': { ar: 'دراسات مطاوعة الجدران', en: 'Wall ductility studies' },
  'wall-study.about': {
    ar: 'دراسات البحث محسوبة من جديد، وبجانبها قيمه كما طُبعت.',
    en: 'The paper’s studies computed afresh, beside its values as printed.',
  },
  'wall.study': { ar: 'العامل المدروس', en: 'What is varied' },
  'wall.study.ratio': { ar: 'نسبة التسليح المنتظم', en: 'Uniform steel ratio' },
  'wall.study.boundary-ratio': { ar: 'نسبة تسليح الأعمدة المخفية', en: 'Boundary column steel' },
  'wall.study.boundary-length': { ar: 'طول الأعمدة المخفية', en: 'Boundary column length' },
  'wall.study.axial': { ar: 'القوة الناظمية', en: 'Axial load' },
  'wall.study.length': { ar: 'طول الجدار', en: 'Wall length' },
  'wall.study.fy': { ar: 'إجهاد الخضوع، بتسليح منتظم', en: 'Yield stress, with uniform steel' },
  'wall.study.fy-boundary': {
    ar: 'إجهاد الخضوع، بأعمدة مخفية',
    en: 'Yield stress, with boundary columns',
  },
  'wall.study.fc': { ar: 'مقاومة البيتون', en: 'Concrete strength' },
  'wall.inferredLoad': {
    ar: 'انسب $r$ إلى القوة التي استنتجناها من الجدول 2، لا إلى العلاقة 7',
    en: 'Take $r$ on the load we infer from Table 2, not on Equation 7',
  },
  'wall.firstDuctility': { ar: 'مطاوعة أول جدار', en: 'First wall’s ductility' },
  'wall.lastDuctility': { ar: 'مطاوعة آخر جدار', en: 'Last wall’s ductility' },
  'wall.firstPeak': { ar: 'عزم ذروة أول جدار', en: 'First wall’s peak moment' },
  'wall.lastPeak': { ar: 'عزم ذروة آخر جدار', en: 'Last wall’s peak moment' },
  'wall.strengthGain': { ar: 'نسبة المقاومتين', en: 'Strength ratio' },
  'wall.case': { ar: '{name}: {value}', en: '{name}: {value}' },
  'wall.caseShown': { ar: 'الجدار المعروض', en: 'Wall shown' },
  'wall.openCase': { ar: 'افتح هذا الجدار في المختبر', en: 'Open this wall in the laboratory' },
  'wall.printedYield': { ar: 'الخضوع', en: 'Yield' },
  'wall.printedUltimate': { ar: 'الحدي', en: 'Ultimate' },
  'wall.printedDuctility': { ar: 'المطاوعة', en: 'Ductility' },
  'wall.printedStrength': { ar: 'المقاومة', en: 'Peak' },
  'wall.ours': { ar: 'حسابنا', en: 'Ours' },
  'wall.paper': { ar: 'البحث', en: 'Paper' },
  'wall.compared': {
    ar: 'حسابنا، وتحته قيمة البحث حيث يذكرها',
    en: 'Our value, with the paper’s under it where it gives one',
  },
  'wall.caseValue': { ar: '{value}', en: '{value}' },
  'wall.studyDrawing': {
    ar: 'مطاوعة كل جدار في حسابنا وفي البحث',
    en: 'Each wall’s ductility, ours and the paper’s',
  },
  'wall.studiesOpening': {
    ar: 'مسقطان لمبنى: أحدهما بجدران طويلة قليلة، والآخر بجدران قصيرة كثيرة',
    en: 'Two plans of a building: one with a few long walls, the other with many short ones',
  },
  'wall.longWalls': { ar: 'جدران طويلة قليلة', en: 'A few long walls' },
  'wall.shortWalls': { ar: 'جدران قصيرة كثيرة', en: 'Many short walls' },
  'wall-paper-ratios': {
    ar: 'المطاوعة بحسب نسبة التسليح المنتظم، كما طُبعت',
    en: 'Ductility by uniform steel ratio, as printed',
  },
  'wall-paper-ratios.heading': { ar: 'النسبة', en: 'Ratio' },
  'wall-paper-loads': {
    ar: 'المطاوعة والمقاومة بحسب القوة الناظمية، كما طُبعتا',
    en: 'Ductility and strength by axial load, as printed',
  },
  'wall-paper-loads.heading': { ar: 'الحمولة', en: 'Load' },
  'wall-paper-lengths': {
    ar: 'المطاوعة بحسب طول الجدار، كما طُبعت',
    en: 'Ductility by wall length, as printed',
  },
  'wall-paper-lengths.heading': { ar: 'الطول', en: 'Length' },
} satisfies Catalogue;
