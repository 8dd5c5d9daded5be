import type { Catalogue } from '../../language.ts';

export default {
  'beam.length': { ar: 'طول المجاز', en: 'Span length' },
  'beam.leftLength': { ar: 'طول المجاز الأول', en: 'First span' },
  'beam.rightLength': { ar: 'طول المجاز الثاني', en: 'Second span' },
  'beam.load': { ar: 'الحمولة المصعّدة', en: 'Factored load' },
  'beam.bareLoad': {
    ar: 'الحمولة المصعّدة لمجاز بلا حمولة إضافية',
    en: 'Factored load of a span with no live load',
  },
  'beam.leftLoad': { ar: 'حمولة المجاز الأول', en: 'Load on the first span' },
  'beam.rightLoad': { ar: 'حمولة المجاز الثاني', en: 'Load on the second span' },
  'beam.serviceDead': { ar: 'الدائمة قبل التصعيد', en: 'Unfactored dead load' },
  'beam.serviceLive': { ar: 'الإضافية قبل التصعيد', en: 'Unfactored live load' },
  'beam.dead': { ar: 'الدائمة المصعّدة', en: 'Factored dead' },
  'beam.live': { ar: 'الإضافية المصعّدة', en: 'Factored live' },
  'beam.ei': { ar: 'العطالة النسبية', en: 'Relative stiffness' },
  'beam.force': { ar: 'الحمولة المركزة', en: 'Point load' },
  'beam.at': { ar: 'البعد عن يسار المجاز', en: 'From the span’s left end' },
  'beam.fromFarEnd': {
    ar: 'بعد الحمولة عن الطرف الآخر للمجاز',
    en: 'Distance of the load from the span’s other end',
  },
  'beam.reaction': { ar: 'رد الفعل', en: 'Reaction' },
  'beam.shearForce': { ar: 'قوة القص', en: 'Shear force' },
  'beam.rotation': {
    ar: 'دوران طرف المجاز البسيط مضروباً في $EI$',
    en: 'End rotation of the simple span, times $EI$',
  },
  'beam.endForce': { ar: 'القوة عند طرف المجاز', en: 'Force at the span’s end' },
  'beam.nearMoment': {
    ar: 'العزم عند هذا الطرف، بإشارته',
    en: 'Moment at this end, with its sign',
  },
  'beam.farMoment': {
    ar: 'العزم عند الطرف الآخر، بإشارته',
    en: 'Moment at the other end, with its sign',
  },
  'beam.zeroShear': { ar: 'فاصلة انعدام القص', en: 'Position of zero shear' },
  'beam.supportMoment': { ar: 'عزم المسند', en: 'Support moment' },
  'beam.spanMoment': { ar: 'عزم المجاز الأعظمي', en: 'Greatest span moment' },
  'beam.cantileverMoment': { ar: 'عزم الظفر عند مسنده', en: 'Moment at the root of a cantilever' },
  'beam.redistribution': { ar: 'نسبة إعادة التوزيع', en: 'Redistribution' },
  'beam.redistributedMoment': { ar: 'عزم المسند بعد التخفيض', en: 'Reduced support moment' },
  'beam.hogging': { ar: 'أكبر عزم سالب', en: 'Greatest hogging' },
  'beam.sagging': { ar: 'أكبر عزم موجب', en: 'Greatest sagging' },
  'beam.spans': { ar: 'المجازات', en: 'Spans' },
  'beam.addSpan': { ar: 'أضف مجازاً', en: 'Add a span' },
  'beam.zeroOrNegativeSpan': {
    ar: 'المجاز {span} بلا طول. أعطه طولاً أكبر من الصفر أو احذفه.',
    en: 'Span {span} has no length. Give it a length above zero, or remove it.',
  },
  'beam.loadOnNoSpan': {
    ar: 'الحمولة المركزة {load} على مجاز غير موجود. عدد مجازات الجائز {spans}.',
    en: 'Point load {load} is on a span that does not exist. The number of spans is {spans}.',
  },
  'beam.loadOffItsSpan': {
    ar: 'الحمولة المركزة {load} خارج المجاز {span}، فطوله {length} فقط.',
    en: 'Point load {load} is off span {span}, which is only {length} long.',
  },
  'beam.unstableBeam': {
    ar: 'الجائز غير مستقر: لا شيء يمنعه من الدوران. يلزمه مسندان على الأقل، أو وثاقة.',
    en: 'The beam is unstable: nothing stops it turning. It needs at least two supports, or a fixed end.',
  },
  'beam.uplift': {
    ar: 'قد يرتفع الجائز عن المسند {node}: يلزم تثبيته بقوة تصل إلى {pull}. الحساب يفترض أنه مثبّت.',
    en: 'The beam can lift off support {node}, which must hold it down with up to {pull}. The analysis assumes that it does.',
  },
  'beam.tooMuchRedistribution': {
    ar: 'لا تسمح علاقة الكود بإعادة توزيع تتجاوز {most} مهما كان التسليح.',
    en: 'The code’s formula never allows more than {most} of redistribution, whatever the steel.',
  },
  'beam.pattern.both': {
    ar: 'عزم المسند والمجازان محمّلان',
    en: 'Support moment with both spans loaded',
  },
  'beam.pattern.first': {
    ar: 'عزم المسند والإضافية على المجاز الأول وحده',
    en: 'Support moment with live load on the first span only',
  },
  'beam.pattern.second': {
    ar: 'عزم المسند والإضافية على المجاز الثاني وحده',
    en: 'Support moment with live load on the second span only',
  },
  'beam.step.loaded': { ar: 'حمولة المجاز {span} كاملة', en: 'Full load on span {span}' },
  'beam.step.unloaded': {
    ar: 'المجاز {span} بحمولته الدائمة وحدها',
    en: 'Span {span} with dead load only',
  },
  'beam.step.cantilever': {
    ar: 'عزم الظفر عند {node}، من التوازن وحده',
    en: 'Cantilever moment at {node}, from statics alone',
  },
  'beam.step.reduced': { ar: 'الطول المختزل للمجاز {span}', en: 'Reduced length of span {span}' },
  'beam.step.rotation': {
    ar: 'دوران المجاز {span} عند {node} لو كان بسيطاً',
    en: 'Rotation at {node} if span {span} were simple',
  },
  'beam.step.stiffer': {
    ar: 'نقسمه على عطالة المجاز {span}',
    en: 'Divided by the stiffness of span {span}',
  },
  'beam.step.determinate': {
    ar: 'الجائز مقرر، فلا حاجة إلى معادلة العزوم الثلاثة',
    en: 'The beam is determinate, so it needs no three-moment equation',
  },
  'beam.step.equation': {
    ar: 'معادلة العزوم الثلاثة عند {node}',
    en: 'Three-moment equation at {node}',
  },
  'beam.step.tidied': { ar: 'معادلة {node} بعد الترتيب', en: 'Equation {node}, tidied' },
  'beam.step.eliminated': {
    ar: 'نحذف المجهول السابق من معادلة {node}',
    en: 'Eliminate the previous unknown from equation {node}',
  },
  'beam.step.moment': { ar: 'عزم المسند {node}', en: 'Moment at support {node}' },
  'beam.step.redistributed': {
    ar: 'عزم المسند {node} بعد التخفيض',
    en: 'Reduced moment at support {node}',
  },
  'beam.step.endForce': {
    ar: 'ما ينقله المجاز {span} إلى {node}',
    en: 'What span {span} brings to {node}',
  },
  'beam.step.reaction': { ar: 'رد فعل المسند {node}', en: 'Reaction at {node}' },
  'beam.step.reactions': {
    ar: 'للتحقق: مجموع ردود الأفعال',
    en: 'Check: the sum of the reactions',
  },
  'beam.step.loads': {
    ar: 'ويجب أن يساويه مجموع الحمولات',
    en: 'The sum of the loads must equal it',
  },
  'beam.step.zeroShear': {
    ar: 'فاصلة انعدام القص في المجاز {span}، من يساره',
    en: 'Zero shear in span {span}, from its left end',
  },
  'beam.step.underLoad': {
    ar: 'يغيّر القص إشارته في المجاز {span} تحت حمولة مركزة',
    en: 'In span {span} the shear changes sign under a point load',
  },
  'beam.step.peakAtEnd': {
    ar: 'لا ذروة داخل المجاز {span}، فأكبر عزومه عند أحد طرفيه',
    en: 'Span {span} has no peak inside it, so its greatest moment is at an end',
  },
  'beam.step.peak': { ar: 'العزم الأعظمي في المجاز {span}', en: 'Greatest moment in span {span}' },
  'beam.step.shear': {
    ar: 'القص عند {node} من جهة المجاز {span}',
    en: 'Shear at {node}, in span {span}',
  },
  'beam.figure': {
    ar: 'جائز مستمر بمسانده وحمولاته، وتحته مخططه',
    en: 'A continuous beam with its supports and loads, and its diagram below',
  },
  'beam.support': { ar: 'المسند {node}', en: 'Support {node}' },
  'beam.span': { ar: 'المجاز {span}', en: 'Span {span}' },
  'beam.section': { ar: 'المقطع', en: 'Section' },
  'beam.moveSupport': {
    ar: 'موضع النقطة {node} (اسحب أو استعمل الأسهم)',
    en: 'Position of point {node} (drag, or use the arrow keys)',
  },
  'beam.tapSpan': { ar: 'الحمولة الإضافية على المجاز {span}', en: 'Live load on span {span}' },
  'beam.name': { ar: '{name}', en: '{name}' },
  'beam.place': { ar: 'الموضع', en: 'Place' },
  'beam.levels': {
    ar: 'الخطوط الغليظة وأرقامها من طريقة العوامل، والمساحة المظللة هي المغلّف الدقيق.',
    en: 'The heavy lines and their numbers come from the coefficients; the shaded area is the exact envelope.',
  },
  'beam.momentSide': {
    ar: 'معادلة العزوم الثلاثة (كلابيرون)',
    en: 'The three-moment equation (Clapeyron)',
  },
  'beam.leftRotation': {
    ar: 'دوران المجاز الأيسر البسيط عند المسند، مضروباً في $EI$',
    en: 'The left simple span’s rotation at the support, times $EI$',
  },
  'beam.rightRotation': {
    ar: 'دوران المجاز الأيمن البسيط عند المسند، مضروباً في $EI$',
    en: 'The right simple span’s rotation at the support, times $EI$',
  },
} satisfies Catalogue;
