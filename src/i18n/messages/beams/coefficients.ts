import type { Catalogue } from '../../language.ts';

export default {
  'beam-coefficients.title': { ar: 'طريقة عوامل الكود', en: 'The coefficient method' },
  'beam-coefficients.about': {
    ar: 'عزوم الجائز المستمر وقصه بالعوامل، مع فحص كل شرط ومقارنة بالمغلّف الدقيق.',
    en: 'A continuous beam’s moments and shears by coefficients, with each condition checked and the exact envelope beside them.',
  },
  'beam-coefficients.divisor': { ar: 'مقام العزم', en: 'Moment divisor' },
  'beam-coefficients.shearFactor': { ar: 'عامل القص', en: 'Shear factor' },
  'beam-coefficients.supportLength': {
    ar: 'الطول المعتمد للمسند',
    en: 'Length used at the support',
  },
  'beam-coefficients.longer': {
    ar: 'أطول المجازين المتجاورين',
    en: 'Longer of two adjacent spans',
  },
  'beam-coefficients.shorter': { ar: 'أقصرهما', en: 'Shorter of the two' },
  'beam-coefficients.difference': { ar: 'فرق المجازين', en: 'Span difference' },
  'beam-coefficients.supportSpan': {
    ar: 'الطول عند المسند الداخلي',
    en: 'Length at an inner support',
  },
  'beam-coefficients.supportSpan.longer': {
    ar: 'الأكبر (الكود السوري)',
    en: 'Longer (Syrian code)',
  },
  'beam-coefficients.supportSpan.mean': { ar: 'المتوسط (ACI 318)', en: 'Mean (ACI 318)' },
  'beam-coefficients.ends': { ar: 'المسندان الطرفيان', en: 'The two end supports' },
  'beam-coefficients.ends.unrestrained': { ar: 'استناد حر', en: 'Unrestrained' },
  'beam-coefficients.ends.spandrel': { ar: 'جائز طرفي', en: 'Edge beam' },
  'beam-coefficients.ends.column': { ar: 'عمود', en: 'Column' },
  'beam-coefficients.shear': { ar: 'أكبر قص (ACI 318)', en: 'Greatest shear (ACI 318)' },
  'beam-coefficients.origin': { ar: 'مصدر عوامل العزم', en: 'Moment coefficients from' },
  'beam-coefficients.origin.syrian': { ar: 'الكود السوري', en: 'The Syrian code' },
  'beam-coefficients.origin.aci': { ar: 'الكود الأمريكي ACI 318', en: 'ACI 318' },
  'beam-coefficients.valid': { ar: 'الطريقة صالحة', en: 'Method applies' },
  'beam-coefficients.conditions': { ar: 'شروط الصلاحية', en: 'Conditions of validity' },
  'beam-coefficients.uniform': { ar: 'الحمولات موزعة بانتظام', en: 'The loads are uniform' },
  'beam-coefficients.uniform.why': {
    ar: 'العوامل مستنتجة لمخطط على شكل قطع مكافئ، والحمولة المركزة لا مكان لها في العلاقة أصلاً.',
    en: 'The coefficients assume a parabolic diagram, and a point load has no place in their formula.',
  },
  'beam-coefficients.closeSpans': {
    ar: 'فرق المجازين لا يتجاوز ربع أطولهما',
    en: 'Adjacent spans differ by at most a quarter of the longer',
  },
  'beam-coefficients.closeSpans.at': {
    ar: 'المجازان متقاربان عند {node}',
    en: 'The spans at {node} are close in length',
  },
  'beam-coefficients.closeSpans.why': {
    ar: 'المجاز الطويل يرفع جاره القصير، وقد يصير عزم القصير سالباً على طوله كله.',
    en: 'A long span lifts its short neighbour, which may then hog along its whole length.',
  },
  'beam-coefficients.lightLive': {
    ar: 'الإضافية لا تتجاوز ضعفي الدائمة',
    en: 'The live load is at most twice the dead load',
  },
  'beam-coefficients.lightLive.why': {
    ar: 'في العوامل هامش محدود للتحميل الشطرنجي، وأثره يكبر مع حصة الحمولة الإضافية.',
    en: 'The coefficients allow only so much for pattern loading, whose effect grows with the live load’s share.',
  },
  'beam-coefficients.factoredLive': {
    ar: 'النسبة نفسها بعد التصعيد',
    en: 'The same ratio after factoring',
  },
  'beam-coefficients.factoredLive.why': {
    ar: 'نص البحث يذكر الإضافية المصعّدة، وأمثلته تقارن قبل التصعيد. نعرض هذه للاطلاع ونحكم بالأولى.',
    en: 'The paper’s wording mentions factored live load, while its examples compare unfactored loads. This one is shown; the other decides.',
  },
  'beam-coefficients.aciSpans': {
    ar: 'الأطول لا يزيد على الأقصر بأكثر من خُمسه',
    en: 'The longer span is at most a fifth more than the shorter',
  },
  'beam-coefficients.aciSpans.at': {
    ar: 'المجازان عند {node} ضمن حد الكود الأمريكي',
    en: 'The spans at {node} are within ACI’s limit',
  },
  'beam-coefficients.aciSpans.why': {
    ar: 'يُقاس الفرق هنا من المجاز الأقصر، فهو أضيق من الشرط السوري.',
    en: 'This difference is measured from the shorter span, so it is tighter than the Syrian limit.',
  },
  'beam-coefficients.aciLive': {
    ar: 'الإضافية لا تتجاوز ثلاثة أمثال الدائمة',
    en: 'The live load is at most three times the dead load',
  },
  'beam-coefficients.aciLive.why': {
    ar: 'السبب نفسه: أثر التحميل الشطرنجي. والمقارنة قبل التصعيد.',
    en: 'Again because of pattern loading. The loads are compared unfactored.',
  },
  'beam-coefficients.aciPrismatic': {
    ar: 'المقطع ثابت على طول الجائز',
    en: 'The section is constant along the beam',
  },
  'beam-coefficients.aciPrismatic.why': {
    ar: 'الجزء الأصلب يجذب إليه العزم، والعوامل لا تعرف شيئاً عن العطالة.',
    en: 'A stiffer part attracts moment, and the coefficients know nothing of stiffness.',
  },
  'beam-coefficients.notMet': {
    ar: 'اختل شرط: «{condition}». لا تصمم بهذه الأرقام، واحسب الجائز بطريقة كلابيرون.',
    en: 'A condition fails: “{condition}”. Do not design with these numbers; analyse the beam by Clapeyron’s method.',
  },
  'beam-coefficients.shearOnly': {
    ar: 'اختل شرط للكود الأمريكي: «{condition}». هذا يمس قيم القص وحدها، لأنها مأخوذة منه.',
    en: 'An ACI 318 condition fails: “{condition}”. It affects only the shears, which come from that code.',
  },
  'beam-coefficients.factoredOnly': {
    ar: 'شرط الحمولة محقق قبل التصعيد، أما «{condition}» فغير محققة. اذكر في حلّك أي القراءتين اعتمدت.',
    en: 'The load condition holds before factoring, but “{condition}” fails. Say in your answer which reading you use.',
  },
  'two-span-coefficients': {
    ar: 'عوامل الكود السوري لجائز بمجازين',
    en: 'Syrian coefficients for two spans',
  },
  'two-span-coefficients.heading': { ar: 'الموضع', en: 'Place' },
  'two-span-coefficients.span': { ar: 'في كل مجاز، عزم موجب', en: 'Each span, sagging' },
  'two-span-coefficients.support': {
    ar: 'فوق المسند الأوسط، عزم سالب',
    en: 'Middle support, hogging',
  },
  'aci-moment-coefficients': {
    ar: 'عوامل العزم في الكود الأمريكي ACI 318',
    en: 'Moment coefficients of ACI 318',
  },
  'aci-moment-coefficients.heading': { ar: 'الموضع', en: 'Place' },
  'aci-moment-coefficients.group.sagging': { ar: 'العزم الموجب', en: 'Sagging' },
  'aci-moment-coefficients.group.hogging': { ar: 'العزم السالب', en: 'Hogging' },
  'aci-moment-coefficients.end-free': {
    ar: 'مجاز طرفي، نهايته حرة الدوران',
    en: 'End span, outer end unrestrained',
  },
  'aci-moment-coefficients.end-integral': {
    ar: 'مجاز طرفي مصبوب مع مسنده',
    en: 'End span, cast with its support',
  },
  'aci-moment-coefficients.inner-span': { ar: 'مجاز داخلي', en: 'Inner span' },
  'aci-moment-coefficients.spandrel': {
    ar: 'مسند طرفي هو جائز',
    en: 'End support on an edge beam',
  },
  'aci-moment-coefficients.column': { ar: 'مسند طرفي هو عمود', en: 'End support on a column' },
  'aci-moment-coefficients.first-of-two': {
    ar: 'الوجه الخارجي لأول مسند داخلي، والمجازات اثنان',
    en: 'Outer face of the first inner support, two spans',
  },
  'aci-moment-coefficients.first-of-more': {
    ar: 'الوجه الخارجي لأول مسند داخلي، والمجازات أكثر',
    en: 'Outer face of the first inner support, more spans',
  },
  'aci-moment-coefficients.inner-support': {
    ar: 'بقية وجوه المساند الداخلية',
    en: 'Other faces of inner supports',
  },
  'aci-shear-coefficients': {
    ar: 'عوامل القص في الكود الأمريكي ACI 318',
    en: 'Shear coefficients of ACI 318',
  },
  'aci-shear-coefficients.heading': { ar: 'الموضع', en: 'Place' },
  'aci-shear-coefficients.first': {
    ar: 'المجاز الطرفي عند أول مسند داخلي',
    en: 'End span, at the first inner support',
  },
  'aci-shear-coefficients.other': { ar: 'بقية وجوه المساند', en: 'Every other support face' },
  'beam-coefficients.reduction': {
    ar: 'إعادة التوزيع في المغلّف الدقيق وحده',
    en: 'Redistribution, in the exact envelope only',
  },
  'beam-coefficients.pinnedModel': {
    ar: 'المغلّف الدقيق محسوب بطرفين حرّي الدوران، فالمقارنة قرب الطرفين للاستئناس فقط.',
    en: 'The exact envelope still has pinned ends, so near them the comparison is only a guide.',
  },
  'beam-coefficients.tables': { ar: 'جداول العوامل', en: 'The tables of coefficients' },
  'beam-coefficients.moments': { ar: 'العزوم', en: 'Moments' },
  'beam-coefficients.shears': {
    ar: 'القص، بعوامل الكود الأمريكي ACI 318',
    en: 'Shears, by the coefficients of ACI 318',
  },
  'beam-coefficients.k': { ar: 'المقام', en: 'Divisor' },
  'beam-coefficients.approximate': { ar: 'بالعوامل', en: 'Approx.' },
  'beam-coefficients.exact': { ar: 'الدقيق', en: 'Exact' },
  'beam-coefficients.ratio': { ar: 'النسبة', en: 'Ratio' },
  'beam-coefficients.leftOf': { ar: 'يسار {node}', en: 'Left of {node}' },
  'beam-coefficients.rightOf': { ar: 'يمين {node}', en: 'Right of {node}' },
  'beam-coefficients.here': { ar: '(في جائزك {measure})', en: '(yours: {measure})' },
} satisfies Catalogue;
