import type { Catalogue } from '../../language.ts';

export default {
  'problem.two-span-beam.title': { ar: 'جائز بمجازين', en: 'A beam of two spans' },
  'problem.two-span-beam': {
    ar: 'جائز مستمر في مبنى مكاتب في {place} ثابت المقطع، مجازاه {L1} و {L2}، وعليهما حمولتان مصعّدتان {w1} و {w2} على الترتيب. العزم الذي يشد الألياف السفلية موجب.',
    en: 'A continuous beam of constant section in an office building in {place} has spans of {L1} and {L2}, under factored loads of {w1} and {w2} respectively. Sagging is positive.',
  },
  'problem.beam-with-fixed-end.title': { ar: 'جائز موثوق من طرف', en: 'A beam fixed at one end' },
  'problem.beam-with-fixed-end': {
    ar: 'جائز في مشفى في {place} مجازه {L1}، يستند استناداً بسيطاً عند A وهو موثوق عند B في نواة المصعد. حمولته المصعّدة {w}. العزم الذي يشد الألياف السفلية موجب.',
    en: 'A beam in a hospital in {place} spans {L1}. It is simply supported at A and built into the lift core at B, and carries a factored load of {w}. Sagging is positive.',
  },
  'problem.beam-with-balcony.title': {
    ar: 'جائز ينتهي بظفر',
    en: 'A beam that ends in a cantilever',
  },
  'problem.beam-with-balcony': {
    ar: 'جائز ثابت المقطع في مبنى سكني في {place} مجازاه {L1} و {L2}، ثم يمتد ظفراً طوله {L3} يحمل شرفة. الحمولة المصعّدة على طوله كله {w}. العزم الذي يشد الألياف السفلية موجب.',
    en: 'A beam of constant section in a block of flats in {place} has spans of {L1} and {L2}, then a cantilever of {L3} under a balcony. The factored load is {w} throughout. Sagging is positive.',
  },
  'problem.beam-with-point-load.title': {
    ar: 'حمولة مركزة على جائز مستمر',
    en: 'A point load on a continuous beam',
  },
  'problem.beam-with-point-load': {
    ar: 'جائز ثابت المقطع في سوق في {place} مجازاه {L1} و {L2}، وحمولته المصعّدة {w}. يستند على مجازه الثاني جائز ثانوي بقوة مصعّدة {force} تبعد عن المسند B مسافة {at}. العزم الذي يشد الألياف السفلية موجب.',
    en: 'A beam of constant section in a market hall in {place} has spans of {L1} and {L2}, under a factored load of {w}. A secondary beam rests on the second span, {at} from B, with a factored force of {force}. Sagging is positive.',
  },
  'problem.three-span-beam.title': { ar: 'جائز بثلاثة مجازات', en: 'A beam of three spans' },
  'problem.three-span-beam': {
    ar: 'جائز مستمر في مدرسة في {place} ثابت المقطع، مجازاته {L1} و {L2} و {L3}، وحمولته المصعّدة {w} على طوله كله. حلّه بمعادلة العزوم الثلاثة. العزم الذي يشد الألياف السفلية موجب.',
    en: 'A continuous beam of constant section in a school in {place} has spans of {L1}, {L2} and {L3}, under a factored load of {w} throughout. Solve it by the three-moment equation. Sagging is positive.',
  },
  'problem.two-span-patterns.title': {
    ar: 'أسوأ تحميل لكل مقطع',
    en: 'The worst loading for each section',
  },
  'problem.two-span-patterns': {
    ar: 'جائز ثابت المقطع في مكتبة في {place} مجازاه {L1} و {L2}. حمولته الدائمة {dead} والإضافية {live}، وكلتاهما غير مصعّدة. قد توجد الإضافية على أي مجاز وقد تغيب. العزم الذي يشد الألياف السفلية موجب.',
    en: 'A beam of constant section in a library in {place} has spans of {L1} and {L2}. Its dead load is {dead} and its live load {live}, both unfactored. The live load may be on or off either span. Sagging is positive.',
  },
  'problem.redistribution-share.title': {
    ar: 'نسبة إعادة التوزيع',
    en: 'How much may be redistributed',
  },
  'problem.redistribution-share': {
    ar: 'فوق المسند الأوسط لجائز في {place} تسليح شد مساحته {tension} وتسليح ضغط مساحته {compression}. مساحة التسليح التوازني للمقطع {balanced}.',
    en: 'Over the middle support of a beam in {place} there are {tension} of tension steel and {compression} of compression steel. The section’s balanced steel area is {balanced}.',
  },
  'problem.redistributed-beam.title': {
    ar: 'العزوم بعد إعادة التوزيع',
    en: 'Moments after redistribution',
  },
  'problem.redistributed-beam': {
    ar: 'جائز في فندق في {place} له مجازان متساويان طول كل منهما {span}. حمولته الدائمة {dead} والإضافية {live}، وكلتاهما غير مصعّدة. خفّض عزم المسند بنسبة {share} في كل حالة تحميل، وحافظ على التوازن. العزم الذي يشد الألياف السفلية موجب.',
    en: 'A beam in a hotel in {place} has two equal spans of {span}. Its dead load is {dead} and its live load {live}, both unfactored. In every load pattern, lower the support moment by {share} and keep equilibrium. Sagging is positive.',
  },
  'problem.two-span-coefficients.title': {
    ar: 'طريقة العوامل لمجازين',
    en: 'Coefficients for two spans',
  },
  'problem.two-span-coefficients': {
    ar: 'جائز في مبنى سكني في {place} مجازاه {L1} و {L2}، وطرفاه بسيطا الاستناد. حمولته الدائمة {dead} والإضافية {live}، وكلتاهما غير مصعّدة. حلّه بطريقة العوامل التقريبية، وخذ المجاز الأطول لعزم المسند. العزم الذي يشد الألياف السفلية موجب.',
    en: 'A beam in a block of flats in {place} has spans of {L1} and {L2} and simply supported ends. Its dead load is {dead} and its live load {live}, both unfactored. Solve it by the approximate coefficients, with the longer span for the support moment. Sagging is positive.',
  },
  'problem.aci-coefficients.title': {
    ar: 'عوامل ACI لثلاثة مجازات',
    en: 'ACI’s coefficients for three spans',
  },
  'problem.aci-coefficients': {
    ar: 'جائز في مستوصف في {place} له ثلاثة مجازات متساوية طول كل منها {span}، وطرفاه غير مقيدين. حمولته الدائمة {dead} والإضافية {live}. صعّدهما كما في المحاضرة، ثم استعمل عوامل الكود الأمريكي ACI 318 معتبراً هذه الأطوال مجازات صافية. العزم الذي يشد الألياف السفلية موجب.',
    en: 'A beam in a clinic in {place} has three equal spans of {span} and unrestrained ends. Its dead load is {dead} and its live load {live}. Factor them as in the lecture, then use the coefficients of ACI 318, taking these lengths as clear spans. Sagging is positive.',
  },
  'problem.methods-compared.title': {
    ar: 'التقريبي مقابل الدقيق',
    en: 'Approximate against exact',
  },
  'problem.methods-compared': {
    ar: 'تدقق حساب جائز في {place} مجازاه {L1} و {L2}، وعلى كليهما حمولة مصعّدة {w}. حسب المصمم عزم المسند بطريقة العوامل، وأخذ له {supportSpan}. قارنه بالحل المرن الدقيق من دون إعادة توزيع. العزم الذي يشد الألياف السفلية موجب.',
    en: 'You are checking a beam in {place} with spans of {L1} and {L2}, both under a factored load of {w}. Its designer found the support moment by coefficients, using {supportSpan}. Compare that with the exact elastic solution, with no redistribution. Sagging is positive.',
  },
  'supportSpan.longer': { ar: 'المجاز الأطول', en: 'the longer span' },
  'supportSpan.mean': { ar: 'وسطي المجازين', en: 'the mean of the spans' },
  'ask.momentB': {
    ar: 'احسب العزم عند المسند B، مع إشارته.',
    en: 'Find the moment at B, with its sign.',
  },
  'ask.momentC': {
    ar: 'احسب العزم عند المسند C، مع إشارته.',
    en: 'Find the moment at C, with its sign.',
  },
  'ask.reactionA': { ar: 'احسب رد الفعل عند A.', en: 'Find the reaction at A.' },
  'ask.spanMoment': {
    ar: 'احسب أكبر عزم موجب في المجاز AB.',
    en: 'Find the greatest sagging moment in span AB.',
  },
  'ask.fullLoad': {
    ar: 'احسب الحمولة المصعّدة على مجاز كامل التحميل.',
    en: 'Find the factored load on a fully loaded span.',
  },
  'ask.bareLoad': {
    ar: 'احسبها على مجاز خالٍ من الحمولة الإضافية.',
    en: 'Find it on a span with no live load.',
  },
  'ask.worstB': {
    ar: 'احسب أسوأ عزم عند المسند الأوسط B، مع إشارته.',
    en: 'Find the worst moment at the middle support B, with its sign.',
  },
  'ask.redistributedB': {
    ar: 'احسب أسوأ عزم عند المسند B بعد إعادة التوزيع، مع إشارته.',
    en: 'Find the worst moment at B after redistribution, with its sign.',
  },
  'ask.worstSpan': {
    ar: 'احسب أكبر عزم موجب يمكن أن يقع في المجاز الأول AB.',
    en: 'Find the greatest sagging moment that can occur in the first span, AB.',
  },
  'ask.redistribution': {
    ar: 'بأي نسبة يجوز تخفيض عزم المسند؟',
    en: 'By what percentage may the support moment be lowered?',
  },
  'ask.spanDifference': {
    ar: 'احسب فرق المجازين نسبةً مئوية من أطولهما.',
    en: 'Find the difference of the spans, as a percentage of the longer.',
  },
  'ask.coefficientSpan': {
    ar: 'احسب بالعوامل العزم الموجب في المجاز AB.',
    en: 'By the coefficients, find the sagging moment in span AB.',
  },
  'ask.coefficientMiddle': {
    ar: 'احسب العزم الموجب في المجاز الأوسط.',
    en: 'Find the sagging moment in the middle span.',
  },
  'ask.coefficientB': {
    ar: 'احسب بالعوامل العزم عند المسند B، مع إشارته.',
    en: 'By the coefficients, find the moment at B, with its sign.',
  },
  'ask.coefficientShear': {
    ar: 'احسب قيمة القص إلى يسار المسند B مباشرة.',
    en: 'Find the size of the shear just to the left of B.',
  },
  'ask.exactB': {
    ar: 'احسب العزم الدقيق عند المسند B، مع إشارته.',
    en: 'Find the exact moment at B, with its sign.',
  },
  'ask.methodRatio': {
    ar: 'احسب نسبة العزم التقريبي إلى الدقيق.',
    en: 'Find the ratio of the approximate moment to the exact one.',
  },
  'ask.onSafeSide': {
    ar: 'هل يبلغ العزم التقريبي قيمة العزم المرن على الأقل؟',
    en: 'Is the approximate moment at least as large as the elastic one?',
  },
  'slip.spans-squared': {
    ar: 'ربّعت المجازات في طرف الحمولات من معادلة العزوم الثلاثة، والصواب تكعيبها.',
    en: 'You squared the spans on the load side of the three-moment equation. They are cubed.',
  },
  'slip.simple-reaction': {
    ar: 'هذا رد فعل جائز بسيط. عزم المسند ينقل جزءاً من الحمولة إلى B.',
    en: 'That is a simple beam’s reaction. The support moment shifts some of the load to B.',
  },
  'slip.moment-share-added': {
    ar: 'أضفت نصيب عزم المسند بالإشارة المعاكسة. العزم السالب عند B يخفف رد الفعل عند A.',
    en: 'You added the support moment’s share with the wrong sign. Hogging at B lightens the reaction at A.',
  },
  'slip.load-term-left-out': {
    ar: 'حسبت عزم رد الفعل وحده. اطرح عزم الحمولة الواقعة بين المسند والمقطع.',
    en: 'You took the moment of the reaction alone. Subtract that of the load between the support and the section.',
  },
  'slip.equations-not-coupled': {
    ar: 'حللت معادلة هذا المسند كأن العزم عند جاره صفر. المعادلتان تُحلّان معاً.',
    en: 'You solved this support’s equation as if the moment at its neighbour were zero. The two equations are solved together.',
  },
  'slip.cantilever-as-span': {
    ar: 'قسمت على 8 كما في مجاز بسيط. عزم الظفر $wL^2/2$.',
    en: 'You divided by 8, as for a simple span. A cantilever’s moment is $wL^2/2$.',
  },
  'slip.cantilever-left-out': {
    ar: 'جعلت العزم عند C صفراً في المعادلة. عزم الظفر معلوم، ويدخل فيها بإشارته.',
    en: 'You put zero for the moment at C. The cantilever’s moment is known, and enters the equation with its sign.',
  },
  'slip.both-ends-fixed': {
    ar: 'هذا عزم جائز موثوق من طرفيه. الطرف A هنا حر الدوران.',
    en: 'That is the moment for a beam fixed at both ends. Here A is free to rotate.',
  },
  'slip.distance-from-wrong-end': {
    ar: 'قست بعد الحمولة المركزة من المسند الخطأ. في حد الدوران عند B يُقاس البعد من الطرف الآخر للمجاز.',
    en: 'You measured the point load’s distance from the wrong support. For the rotation at B, it is measured from the span’s other end.',
  },
  'slip.no-pattern-loading': {
    ar: 'حمّلت المجازين معاً. أكبر عزم في مجاز يقع حين يُحمَّل هو ويخلو جاره من الحمولة الإضافية.',
    en: 'You loaded both spans. A span’s moment is greatest when it is loaded and its neighbour has no live load.',
  },
  'slip.dead-load-removed': {
    ar: 'رفعت الحمولة كلها عن المجاز المجاور. الحمولة الدائمة تبقى عليه.',
    en: 'You took all the load off the neighbouring span. Its dead load stays.',
  },
  'slip.span-not-raised': {
    ar: 'هذا عزم المجاز قبل إعادة التوزيع. ما يُخفَّض عند المسند يزيد عزم المجاز.',
    en: 'That is the span’s moment before redistribution. What comes off the support raises the span’s moment.',
  },
  'slip.support-moment-raised': {
    ar: 'زدت عزم المسند بالنسبة المعطاة، والمطلوب تخفيضه.',
    en: 'You raised the support moment by the percentage. It is to be lowered.',
  },
  'slip.compression-steel-left-out': {
    ar: 'أهملت تسليح الضغط. هو يزيد مطاوعة المقطع، فيُطرح من تسليح الشد.',
    en: 'You left out the compression steel. It makes the section more ductile, and is subtracted from the tension steel.',
  },
  'slip.most-steel-for-balanced': {
    ar: 'قسمت على التسليح الأعظمي، أي نصف التوازني. المقام هو التسليح التوازني كله.',
    en: 'You divided by the maximum steel, which is half the balanced area. The denominator is the whole balanced area.',
  },
  'slip.mean-for-longer-span': {
    ar: 'أخذت وسطي المجازين، والسؤال يطلب الأطول.',
    en: 'You took the mean span. The question asks for the longer.',
  },
  'slip.difference-over-shorter': {
    ar: 'نسبت الفرق إلى المجاز الأقصر، والمطلوب نسبته إلى الأطول.',
    en: 'You divided the difference by the shorter span. It is taken on the longer.',
  },
  'slip.divisors-swapped': {
    ar: 'بدّلت بين مقام المجاز ومقام المسند. عزم المسند هو الأكبر، فمقامه الأصغر.',
    en: 'You swapped the divisors of span and support. The support’s moment is the larger, so its divisor is the smaller.',
  },
  'slip.simple-span-moment': {
    ar: 'قسمت على 8. لطريقة العوامل مقاماتها الخاصة.',
    en: 'You divided by 8. The coefficient method has divisors of its own.',
  },
  'slip.shear-not-raised': {
    ar: 'هذا قص جائز بسيط. عند أول مسند داخلي يزيد القص من جهة المجاز الطرفي.',
    en: 'That is a simple beam’s shear. At the first inner support it is larger on the side of the end span.',
  },
  'slip.exact-over-approximate': {
    ar: 'قلبت النسبة. التقريبي في البسط.',
    en: 'The ratio is upside down. The approximate moment goes on top.',
  },
} satisfies Catalogue;
