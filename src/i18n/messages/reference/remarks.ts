import type { Catalogue } from '../../language.ts';

const lowBuilding = {
  ar: 'لمبنى أخفض من عشرة أمتار.',
  en: 'For a building lower than ten metres.',
};
const tallerBuilding = {
  ar: 'لمبنى يبلغ عشرة أمتار فأكثر.',
  en: 'For a building of ten metres or more.',
};
const simpleBeam = {
  ar: 'لجائز بسيط تحت حمولة منتظمة.',
  en: 'For a simply supported beam under a uniform load.',
};
const basicSeismic = { ar: 'تركيب زلزالي أساسي.', en: 'A basic seismic combination.' };
const specialSeismic = {
  ar: 'تركيب خاص، للعناصر الحاملة لجملة ينقطع فيها مسار الحمولة.',
  en: 'A special combination, for members that carry a system whose load path is broken.',
};
const normalCement = {
  ar: 'لإسمنت عادي التصلب، من الصنف N.',
  en: 'For normal cement, of class N.',
};
const byCoefficient = {
  ar: 'لحمولة منتظمة. يؤخذ $k$ من جدول العوامل.',
  en: 'For a uniform load. Take $k$ from the table of coefficients.',
};
const uniformLoad = { ar: 'لمجاز تحت حمولة منتظمة.', en: 'For a span under a uniform load.' };

/** What a reader who meets a rule without its lesson must know: `<table or formula>-remark.<id>`. */
export default {
  'table-remark.occupancies': {
    ar: 'حمولات عادية غير ديناميكية، موزعة بانتظام، وقبل التصعيد.',
    en: 'Ordinary static loads, spread uniformly, before any load factor.',
  },
  'table-remark.reduction-factors': {
    ar: 'للأعمدة والجدران والأساسات في الأبنية السكنية التي تزيد طوابقها على خمسة. لا تخفيض في المستودعات والمشاغل والمدارس والأماكن العامة.',
    en: 'For columns, walls and foundations of residential buildings with more than five storeys. Stores, workshops, schools and public places get no reduction.',
  },
  'table-remark.wind-stations': {
    ar: 'هذه هي الهبة المميزة. خفّضها بحسب حجم الواجهة قبل أن تحسب الضغط.',
    en: 'This is the characteristic gust. Reduce it for the size of the facade before you find the pressure.',
  },
  'table-remark.wind-zones': {
    ar: 'يُلجأ إليه حين لا توجد للموقع سجلات موثوقة. ضغوطه محسوبة من الهبة كاملة.',
    en: 'For sites without reliable records. Its pressures come from the full gust.',
  },
  'table-remark.snow-loads': {
    ar: 'للسطح الأفقي أو القليل الميل. وللسطح الأشد ميلاً اضرب بعامل الجدول 6-9.',
    en: 'For a flat or gently sloping roof. For a steeper one, multiply by the factor of Table 6-9.',
  },
  'table-remark.snow-slopes': {
    ar: 'سطوره قيم من علاقة عامل الميل، فاحسب بها الزوايا الواقعة بين سطرين.',
    en: 'Its rows are values of the slope-factor formula, so use that for an angle between two rows.',
  },
  'table-remark.joint-spacings': {
    ar: 'ضمن هذه الأطوال يجوز إهمال الحرارة والانكماش في الأبنية العادية، وفوقها يجب حسابهما.',
    en: 'Within these lengths an ordinary building may ignore temperature and shrinkage. Beyond them both must be calculated.',
  },
  'table-remark.wall-paper-loads': {
    ar: 'لا يعطي البحث للسطر الأخير انحناءً حدياً ولا مطاوعة، إذ يرى أنها تكاد تزول.',
    en: 'The paper gives no ultimate curvature or ductility for the last row, finding that almost none is left.',
  },
  'formula-remark.assessed-live-load': {
    ar: 'لغرف العمليات والأضابير، التي تُحسب حمولتها.',
    en: 'For operating rooms and file rooms, whose load is assessed.',
  },
  'formula-remark.used-roof-load': { ar: 'للسطح المستعمل.', en: 'For an accessible roof.' },
  'formula-remark.wind-height-factor': {
    ar: 'ويؤخذ واحداً دون عشرة أمتار.',
    en: 'Below ten metres it is one.',
  },
  'formula-remark.wind-low-area': lowBuilding,
  'formula-remark.wind-low-moment': lowBuilding,
  'formula-remark.wind-profile-area': tallerBuilding,
  'formula-remark.wind-profile-moment': tallerBuilding,
  'formula-remark.long-term-modulus': {
    ar: 'لمقطع منعطف ليس فيه تسليح ضغط.',
    en: 'For a section in bending with no compression steel.',
  },
  'formula-remark.ec2-basic-drying': normalCement,
  'formula-remark.ec2-maturity': normalCement,
  'formula-remark.limit-state-moment': simpleBeam,
  'formula-remark.limit-state-shear': simpleBeam,
  'formula-remark.bending-failure-load': simpleBeam,
  'formula-remark.shear-failure-load': simpleBeam,
  'formula-remark.seismic-combination-heavy': basicSeismic,
  'formula-remark.seismic-combination-light': basicSeismic,
  'formula-remark.special-combination-heavy': specialSeismic,
  'formula-remark.special-combination-light': specialSeismic,
  'formula-remark.eccentric-strength-factor': {
    ar: 'للضغط اللامركزي. إن خرج الناتج عن الحدين أخذنا أقربهما.',
    en: 'For eccentric compression. A result beyond the limits takes the nearer one.',
  },
  'formula-remark.footing-interpolated-factor': {
    ar: 'استيفاء اختياري بين قيمتي الجدول. من دونه يؤخذ العامل من الجدول كما هو.',
    en: 'An optional interpolation between the table’s two values. Without it, take the factor as the table gives it.',
  },
  'formula-remark.test-cantilever-span': {
    ar: 'حين يكون العنصر المجرَّب ظفراً.',
    en: 'When the tested member is a cantilever.',
  },
  'formula-remark.beam-cantilever-moment': uniformLoad,
  'formula-remark.beam-rotation': uniformLoad,
  'formula-remark.beam-end-force': uniformLoad,
  'formula-remark.beam-zero-shear': uniformLoad,
  'formula-remark.beam-span-moment': uniformLoad,
  'formula-remark.two-span-moment': {
    ar: 'لمجازين بمقطع واحد وطرفين بسيطين، تحت حمولة منتظمة.',
    en: 'For two spans of one section, with pinned ends and uniform loads.',
  },
  'formula-remark.three-moment': {
    ar: 'لمجازين متجاورين لهما الصلابة نفسها: $L_1$ بين المسندين A و B، و $L_2$ بين B و C. تُعوَّض عزوم المساند بإشاراتها.',
    en: 'For two neighbouring spans of equal stiffness: $L_1$ from support A to B, and $L_2$ from B to C. The support moments go in with their signs.',
  },
  'formula-remark.beam-point-rotation': {
    ar: 'لمجاز تحت حمولة مركزة.',
    en: 'For a span under a point load.',
  },
  'formula-remark.coefficient-span-moment': byCoefficient,
  'formula-remark.coefficient-support-moment': byCoefficient,
  'formula-remark.mean-span': {
    ar: 'في الكود الأمريكي، وفي الكود السوري للبلاطات العاملة باتجاه واحد، لا للجوائز.',
    en: 'In the American code, and in the Syrian code for one-way slabs but not for beams.',
  },
  'formula-remark.longer-span': {
    ar: 'للجوائز وفق الكود السوري.',
    en: 'For beams under the Syrian code.',
  },
  'formula-remark.wall-concrete-modulus': {
    ar: 'لنموذج بحث الجدران. للمحاضرة علاقات أخرى.',
    en: 'For the wall paper’s model. The lecture has other formulas.',
  },
  'formula-remark.wall-min-ratio': {
    ar: 'للامركزية الصغيرة. وحتى نصف القوة العظمى تبقى النسبة 0.2% للفولاذ عالي المقاومة.',
    en: 'For a small eccentricity. Up to half the axial limit it stays at 0.2% for high-strength steel.',
  },
} satisfies Catalogue;
