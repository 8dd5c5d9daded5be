import type { Catalogue } from '../../language.ts';

export default {
  'limit-state.title': { ar: 'تحقيق الأمان في جائز', en: 'A beam at the ultimate limit state' },
  'limit-state.about': {
    ar: 'الفعل المصعّد في مواجهة المقاومة المخفّضة، في الانعطاف والقص، وأيهما ينهار أولاً.',
    en: 'Factored action against reduced strength, in bending and in shear, and which fails first.',
  },
  'limit-state.span': { ar: 'المجاز', en: 'Span' },
  'limit-state.dead': {
    ar: 'الدائمة مع الوزن الذاتي',
    en: 'Dead load, self-weight included',
  },
  'limit-state.live': { ar: 'الحمولة الإضافية', en: 'Live load' },
  'limit-state.load': { ar: 'الحمولة المصعّدة', en: 'Factored load' },
  'limit-state.moment': { ar: 'العزم المصعّد', en: 'Factored moment' },
  'limit-state.shear': { ar: 'القص المصعّد', en: 'Factored shear' },
  'limit-state.momentResistance': { ar: 'قدرة التحمل على الانعطاف', en: 'Bending resistance' },
  'limit-state.shearResistance': { ar: 'قدرة التحمل على القص', en: 'Shear resistance' },
  'limit-state.momentCapacity': { ar: 'مقاومة الانعطاف المخفّضة', en: 'Reduced bending strength' },
  'limit-state.shearCapacity': { ar: 'مقاومة القص المخفّضة', en: 'Reduced shear strength' },
  'limit-state.bendingLoad': {
    ar: 'الحمولة التي تستنفد الانعطاف',
    en: 'Load that exhausts bending',
  },
  'limit-state.shearLoad': { ar: 'الحمولة التي تستنفد القص', en: 'Load that exhausts shear' },
  'limit-state.failureLoad': { ar: 'حمولة الانهيار', en: 'Failure load' },
  'limit-state.greatestAction': {
    ar: 'أكبر فعل مصعّد يُقبل على المقطع',
    en: 'Greatest factored action allowed on the section',
  },
  'limit-state.resistance': { ar: 'قدرة تحمل المقطع', en: 'Resistance of the section' },
  'limit-state.flexureCheck': { ar: 'الأمان في الانعطاف', en: 'Safety in bending' },
  'limit-state.shearCheck': { ar: 'الأمان في القص', en: 'Safety in shear' },
  'limit-state.yieldsFirst': {
    ar: 'الانعطاف يسبق القص إلى الانهيار',
    en: 'Bending gives way before shear',
  },
  'limit-state.brittle': {
    ar: 'لو زادت الحمولة لانهار هذا الجائز بالقص فجأة قبل أن يخضع فولاذه. زد مقاومة القص.',
    en: 'Overloaded, this beam would fail suddenly in shear before its steel yields. Raise the shear resistance.',
  },
  'limit-state.safe': { ar: 'الأمان محقّق', en: 'Safe' },
  'limit-state.failure': { ar: 'نمط الانهيار', en: 'Failure mode' },
  'limit-state.failure.ductile': { ar: 'مطاوع', en: 'Ductile' },
  'limit-state.failure.brittle': { ar: 'هش', en: 'Brittle' },
  'limit-state.figure': {
    ar: 'جائز بسيط محمّل، وتحته الفعل المصعّد والمقاومة المخفّضة في الانعطاف والقص',
    en: 'A loaded beam, with the factored action and the reduced strength in bending and in shear',
  },
  'limit-state.bending': { ar: 'انعطاف', en: 'Bending' },
  'limit-state.shearing': { ar: 'قص', en: 'Shear' },
  'limit-state.collapse': { ar: 'لو حمّلناه حتى الانهيار', en: 'If it were loaded until it failed' },
  'limit-state.collapse.ductile': {
    ar: 'يخضع الفولاذ، فتتسع الشقوق ويكبر السهم والجائز ما زال يحمل. الرسم توضيحي، والخط المتقطع للانهيار الهش.',
    en: 'The steel yields. Cracks widen and the beam sags while it still carries its load. The drawing is schematic, and the dashed curve is a brittle failure.',
  },
  'limit-state.collapse.brittle': {
    ar: 'ينفتح شق مائل قرب المسند ويسقط الجائز ولم يكد يتدلى. الرسم توضيحي، والخط المتقطع للانهيار المطاوع.',
    en: 'One diagonal crack opens near a support, and the beam drops having barely sagged. The drawing is schematic, and the dashed curve is a ductile failure.',
  },
  'limit-state.sketchLoad': { ar: 'الحمولة', en: 'Load' },
  'limit-state.sketchSag': { ar: 'السهم', en: 'Deflection' },
  'limit-state.opening': {
    ar: 'توزّع الحمولات المحتملة وتوزّع المقاومات المحتملة، وبينهما تداخل صغير هو الانهيار',
    en: 'The spread of possible loads and of possible strengths, with a small overlap where failure lies',
  },
  'limit-state.actions': { ar: 'الأفعال', en: 'Actions' },
  'limit-state.strengths': { ar: 'المقاومات', en: 'Strengths' },
  'limit-state.overlap': { ar: 'هنا ينهار', en: 'Failure' },
  'limit-state.raise': { ar: 'نصعّد', en: 'Factor up' },
  'limit-state.reduce': { ar: 'نخفّض', en: 'Factor down' },
} satisfies Catalogue;
