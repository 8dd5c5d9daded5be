import type { Catalogue } from '../../language.ts';

export default {
  'member-stiffness.title': {
    ar: 'صلابة عنصر في النموذج',
    en: 'A member’s stiffness in the model',
  },
  'member-stiffness.about': {
    ar: 'عزم العطالة وثابت الفتل بعد التخفيض، لكل نوع من العناصر.',
    en: 'The reduced second moment of area and torsion constant for each kind of member.',
  },
  'member-stiffness.grossInertia': {
    ar: 'عزم عطالة المقطع غير المتشقق',
    en: 'Uncracked second moment of area',
  },
  'member-stiffness.inertia': {
    ar: 'عزم العطالة في النموذج',
    en: 'Second moment of area in the model',
  },
  'member-stiffness.factor': { ar: 'النسبة الباقية', en: 'Share kept' },
  'member-stiffness.torsionFactor': {
    ar: 'النسبة الباقية من ثابت الفتل',
    en: 'Share of the torsion constant kept',
  },
  'member-stiffness.torsionConstant': {
    ar: 'ثابت الفتل في النموذج',
    en: 'Torsion constant in the model',
  },
  'member-stiffness.figure': {
    ar: 'جملة من جدارين وإطار تُلمس عناصرها، ومقطع العنصر المختار',
    en: 'Two walls and a frame whose members can be tapped, and the chosen member’s section',
  },
  'member-stiffness.tap': { ar: 'المس عنصراً', en: 'Tap a member' },
  'member-stiffness.equal': { ar: 'مقطع سليم يكافئه', en: 'Equivalent uncracked section' },
  'member-stiffness.opening': {
    ar: 'جدار حقيقي تشققت قاعدته، وبجانبه نموذجه: قضيب وكتل',
    en: 'A real wall, cracked at its base, beside its model: a stick with masses',
  },
  'member-stiffness.real': { ar: 'المبنى', en: 'The building' },
  'member-stiffness.model': { ar: 'النموذج', en: 'The model' },
  'stiffness-factors': {
    ar: 'تخفيض عزم العطالة في النمذجة',
    en: 'Stiffness factors for modelling',
  },
  'stiffness-factors.heading': { ar: 'العنصر', en: 'Member' },
  'stiffness-factors.large-eccentricity': {
    ar: 'عمود أو جدار قص، لامركزية كبيرة',
    en: 'Column or shear wall, large eccentricity',
  },
  'stiffness-factors.small-eccentricity': {
    ar: 'عمود أو جدار قص، لامركزية صغيرة',
    en: 'Column or shear wall, small eccentricity',
  },
  'stiffness-factors.beam': { ar: 'جائز', en: 'Beam' },
  'stiffness-factors.coupling-beam': { ar: 'جائز رابط لجدران القص', en: 'Coupling beam' },
  'stiffness-factors.tee-beam': { ar: 'جائز بمقطع T', en: 'T-beam' },
  'stiffness-factors.note.beam': {
    ar: 'أو يُحسب عزم العطالة المكافئ للمقطع المتشقق في منتصف المجاز',
    en: 'or calculate the cracked section’s equivalent value at midspan',
  },
  'stiffness-factors.note.coupling': {
    ar: 'وكل جائز يبلغ عزمه طاقته النظرية',
    en: 'and any beam bent to its nominal capacity',
  },
  'stiffness-factors.note.tee': {
    ar: 'من الجذع وحده، دون الجناحين',
    en: 'of the web alone, without the flanges',
  },
  'torsion-factors': { ar: 'تخفيض ثابت الفتل في النمذجة', en: 'Torsion factors for modelling' },
  'torsion-factors.heading': { ar: 'دور الفتل', en: 'Role of torsion' },
  'torsion-factors.essential': { ar: 'أساسي للاستقرار', en: 'Needed for stability' },
  'torsion-factors.ignored': { ar: 'غير أساسي، أو مهمل', en: 'Not needed, or ignored' },
  'torsion-factors.included': { ar: 'أدخله الدارس باختياره', en: 'Included by choice' },
  'torsion-factors.note.included': {
    ar: 'حد أعلى، ويُصمَّم العنصر على الفتل',
    en: 'an upper limit; design the member for torsion',
  },
} satisfies Catalogue;
