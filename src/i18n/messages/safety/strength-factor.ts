import type { Catalogue } from '../../language.ts';

export default {
  'strength-factor.title': { ar: 'عامل تخفيض المقاومة', en: 'Strength reduction factor' },
  'strength-factor.about': {
    ar: 'قيمة العامل Ω لكل نوع من الجهود، وتناقصه مع قوة الضغط في الأعمدة.',
    en: 'Ω for each kind of action, and how it falls as a column’s compression grows.',
  },
  'strength-factor.omega': { ar: 'عامل تخفيض المقاومة', en: 'Strength reduction factor' },
  'strength-factor.axial': { ar: 'قوة الضغط المصعّدة', en: 'Factored compression' },
  'strength-factor.fc': { ar: 'المقاومة المميزة للبيتون', en: 'Concrete strength' },
  'strength-factor.area': { ar: 'مساحة المقطع البيتوني', en: 'Area of the concrete section' },
  'strength-factor.concreteCapacity': {
    ar: 'مقاومة البيتون وحده',
    en: 'Capacity of the concrete alone',
  },
  'strength-factor.ratio': { ar: 'نسبة الضغط', en: 'Compression ratio' },
  'strength-factor.within': {
    ar: 'القيمة ضمن الحدّين فتؤخذ كما هي',
    en: 'The value is within its bounds, so it stands',
  },
  'strength-factor.raised': {
    ar: 'القيمة تحت الحد الأدنى فتُرفع إليه',
    en: 'The value is raised to its lower bound',
  },
  'strength-factor.lowered': {
    ar: 'القوة شادّة، فيؤخذ الحد الأعلى',
    en: 'The force is tensile, so the upper bound applies',
  },
  'strength-factor.figure': {
    ar: 'عنصر تحت الجهد المختار، وشكل انهياره، وموضع عامله على السلّم',
    en: 'A member under the chosen action, the way it fails, and its factor on a scale',
  },
  'strength-factor.chart': {
    ar: 'عامل تخفيض المقاومة بدلالة نسبة الضغط',
    en: 'The strength reduction factor against the compression ratio',
  },
  'strength-factor.curve': { ar: 'ضغط لامركزي', en: 'Eccentric compression' },
  'strength-factor.yours': { ar: 'مقطعك', en: 'Your section' },
  'strength-factor.sudden': { ar: 'انهيار مفاجئ', en: 'Sudden failure' },
  'strength-factor.gradual': { ar: 'انهيار ينذر', en: 'Failure with warning' },
  'strength-factor.section': { ar: 'المقطع', en: 'Section' },
  'strength-factor.opening': {
    ar: 'جائز يتدلى ويتشقق قبل أن ينهار، وعمود يتفتت بلا إنذار',
    en: 'A beam that sags and cracks before it fails, and a column that crushes without warning',
  },
  'strength-factors': {
    ar: 'عامل تخفيض المقاومة بحسب الجهد',
    en: 'Strength reduction factor by action',
  },
  'strength-factors.heading': { ar: 'الجهد المؤثر في المقطع', en: 'Action on the section' },
  'strength-factors.flexure': { ar: 'انعطاف بسيط', en: 'Pure bending' },
  'strength-factors.tension': { ar: 'شد', en: 'Tension' },
  'strength-factors.shear': { ar: 'قص أو فتل، دون زلازل', en: 'Shear or torsion, no earthquake' },
  'strength-factors.seismic-shear': {
    ar: 'قص أو فتل، مع زلازل',
    en: 'Shear or torsion, with earthquake',
  },
  'strength-factors.compression': { ar: 'ضغط محوري', en: 'Axial compression' },
  'strength-factors.eccentric': { ar: 'ضغط لامركزي', en: 'Eccentric compression' },
  'strength-factors.note.tension': { ar: 'محوري أو لامركزي', en: 'axial or eccentric' },
  'strength-factors.note.eccentric': { ar: 'بحسب النسبة $N_U/N_C$', en: 'according to $N_U/N_C$' },
} satisfies Catalogue;
