import type { Catalogue } from '../../language.ts';

export default {
  'problem.limit-state-beam.title': {
    ar: 'تحقيق جائز في الحالة الحدية',
    en: 'Checking a beam at the limit state',
  },
  'problem.limit-state-beam': {
    ar: 'جائز بسيط الاستناد في صالة رياضية في {place} مجازه {span}، عليه حمولة دائمة {dead} وإضافية {live}. مقاومة مقطعه قبل التخفيض {momentResistance} في الانعطاف و {shearResistance} في القص. لا زلزال في هذه الحالة.',
    en: 'A simply supported beam in a sports hall in {place} spans {span}, under a dead load of {dead} and a live load of {live}. Before reduction, its section resists {momentResistance} in bending and {shearResistance} in shear. No earthquake acts in this case.',
  },
  'problem.factored-force.title': { ar: 'تصعيد الحمولات', en: 'Factoring loads' },
  'problem.factored-force': {
    ar: 'يحمل عمود في مبنى بلدية في {place} قوة {dead} من الحمولات الدائمة و {live} من الحمولات الإضافية.',
    en: 'A column of a town hall in {place} carries {dead} from dead load and {live} from live load.',
  },
  'problem.seismic-combinations.title': {
    ar: 'التراكيب الزلزالية على عمود',
    en: 'Seismic combinations on a column',
  },
  'problem.seismic-combinations': {
    ar: 'مبنى في {place} حمولاته الإضافية خفيفة ولا تجمعات عامة فيه. في عمود ركني منه ضغط {dead} من الحمولة الدائمة و {live} من الإضافية، وقوة {seismic} من الزلزال الأفقي تنعكس جهتها. لا ثلج. العامل $C_a$ يساوي {ca}، وعامل الأهمية {importance}، والعامل $\\rho$ يساوي {rho}. الضغط موجب.',
    en: 'A building in {place} has light live loads and no place of public assembly. A corner column is compressed by {dead} of dead load and {live} of live load. The horizontal earthquake adds {seismic} in either sense, and there is no snow. $C_a$ is {ca}, the importance factor {importance} and $\\rho$ is {rho}. Compression is positive.',
  },
  'problem.special-combinations.title': {
    ar: 'عمود تحت جدار منقطع',
    en: 'A column under a discontinued wall',
  },
  'problem.special-combinations': {
    ar: 'يقف جدار قص في مبنى سكني في {place} فوق محلات الطابق الأرضي، فيحمله عمود يُصمَّم على التراكيب الزلزالية الخاصة. في العمود ضغط {dead} من الحمولة الدائمة و {live} من الإضافية، وقوة {seismic} من الزلزال الأفقي تنعكس جهتها. العامل $\\Omega_0$ يساوي {overstrength}. الضغط موجب.',
    en: 'A shear wall of a block of flats in {place} stops above the ground-floor shops, on a column that must be designed for the special seismic combinations. The column is compressed by {dead} of dead load and {live} of live load, and the horizontal earthquake adds {seismic} in either sense. $\\Omega_0$ is {overstrength}. Compression is positive.',
  },
  'problem.eccentric-strength-factor.title': {
    ar: 'عامل تخفيض المقاومة لعمود',
    en: 'The strength reduction factor of a column',
  },
  'problem.eccentric-strength-factor': {
    ar: 'عمود في مدرسة في {place} عرض مقطعه {width} وطوله {depth}، ومقاومة بيتونه {fc}. يتعرض لعزم انعطاف مع قوة ضغط مصعّدة {axial}.',
    en: 'A column of a school in {place} is {width} by {depth}, of concrete with a strength of {fc}. It carries a bending moment together with a factored compression of {axial}.',
  },
  'problem.footing-in-kern.title': {
    ar: 'إجهاد التربة تحت أساس',
    en: 'Soil pressure under a footing',
  },
  'problem.footing-in-kern': {
    ar: 'أساس منفرد في {place} طوله {length} وعرضه {width}. تعطي التراكيب الزلزالية عند أسفله قوة {axial} وعزماً {moment} في اتجاه طوله. الإجهاد المسموح للتربة {allowable}. خذ عامل زيادته من دون استيفاء.',
    en: 'A pad footing in {place} is {length} long and {width} wide. At its underside, the seismic combinations give a force of {axial} and a moment of {moment} along its length. The soil’s allowable pressure is {allowable}. Take the factor that raises it without interpolating.',
  },
  'problem.footing-lifting.title': {
    ar: 'أساس تحت عزم كبير',
    en: 'A footing under a large moment',
  },
  'problem.footing-lifting': {
    ar: 'أساس عمود طرفي في {place} طوله {length} وعرضه {width}. تعطي التراكيب الزلزالية عند أسفله قوة {axial} وعزماً {moment} في اتجاه طوله. الإجهاد المسموح للتربة {allowable}، وهي لا تتحمل الشد.',
    en: 'The footing of an edge column in {place} is {length} long and {width} wide. At its underside, the seismic combinations give a force of {axial} and a moment of {moment} along its length. The soil’s allowable pressure is {allowable}, and it takes no tension.',
  },
  'problem.cracked-beam.title': { ar: 'إجهادات مقطع متشقق', en: 'Stresses in a cracked section' },
  'problem.cracked-beam': {
    ar: 'يراد تحقيق إجهادات الاستثمار في جائز مستودع في {place}. عرضه {width} وارتفاعه الفعال {depth}، ومساحة تسليح الشد {steel}. العزم غير المصعّد {moment}. خذ عامل التكافؤ الخاص بحساب الإجهادات.',
    en: 'The service stresses of a warehouse beam in {place} are to be checked. It is {width} wide with an effective depth of {depth}, and has {steel} of tension steel. The unfactored moment is {moment}. Take the modular ratio for calculating stresses.',
  },
  'problem.raised-allowable-stress.title': {
    ar: 'زيادة الإجهاد المسموح',
    en: 'Raising the allowable stress',
  },
  'problem.raised-allowable-stress': {
    ar: 'في نقطة من عمود خزان عالٍ في {place} إجهاد ضغط {basic} من الحمولات الدائمة والإضافية، و {wind} من الرياح، و {imposed} من الحرارة والانكماش. الإجهاد المسموح الأساسي {allowable}.',
    en: 'At one point of a water tower’s column in {place}, the compressive stress is {basic} from dead and live load, {wind} from wind and {imposed} from temperature and shrinkage. The basic allowable stress is {allowable}.',
  },
  'problem.two-directions.title': {
    ar: 'زلزال من اتجاهين',
    en: 'An earthquake from two directions',
  },
  'problem.two-directions': {
    ar: 'يشترك عمود ركني في مبنى في {place} بين إطارين متعامدين. يولّد فيه الزلزال قوة {x} حين يأتي في اتجاه الإطار الأول، و {y} حين يأتي في اتجاه الثاني.',
    en: 'A corner column of a building in {place} belongs to two frames at right angles. An earthquake along the first frame gives it a force of {x}, and one along the second gives {y}.',
  },
  'problem.model-stiffness.title': {
    ar: 'صلابة عنصر في النموذج',
    en: 'A member’s stiffness in the model',
  },
  'problem.model-stiffness': {
    ar: 'تنمذج مبنى في {place} لتحليله على الزلازل. أحد عناصره {member}، عرض مقطعه {width} وارتفاعه في مستوي الانعطاف {depth}.',
    en: 'You are modelling a building in {place} for earthquake analysis. One member is {member}, {width} wide and {depth} deep in the plane of bending.',
  },
  'modelled.large-eccentricity': {
    ar: 'عمود لامركزيته كبيرة',
    en: 'a column with a large eccentricity',
  },
  'modelled.small-eccentricity': {
    ar: 'عمود لامركزيته صغيرة',
    en: 'a column with a small eccentricity',
  },
  'modelled.beam': { ar: 'جائز مستطيل المقطع', en: 'a rectangular beam' },
  'modelled.coupling-beam': { ar: 'جائز يربط جداري قص', en: 'a beam that couples two shear walls' },
  'problem.cracked-sway.title': { ar: 'انزياح جدار بعد تشققه', en: 'A wall’s sway once cracked' },
  'problem.cracked-sway': {
    ar: 'جدار قص في {place} موثوق عند قاعدته، ارتفاعه {height} وطوله {length} وسماكته {thickness}، ومقاومة بيتونه {fc}. تدفعه عند قمته قوة أفقية {force} في مستويه، ولامركزيته كبيرة. استعمل عامل المرونة اللحظي وأهمل تشوه القص.',
    en: 'A shear wall in {place} is fixed at its base. It is {height} high, {length} long and {thickness} thick, of concrete with a strength of {fc}. A horizontal force of {force} pushes its top in its own plane, and its eccentricity is large. Use the instant modulus and ignore shear deformation.',
  },
  'problem.load-test-verdict.title': { ar: 'تجربة تحميل', en: 'A load test' },
  'problem.load-test-verdict': {
    ar: 'تُجرى أول تجربة تحميل على بلاطة مدرسة قائمة في {place}، مجازها {span} وسماكتها {depth}، وحمولتها الدائمة {dead} والإضافية {live}. قُرئ السهم {first} قبل وضع حمولة التجربة و {second} تحتها. وبعد رفعها بقي سهم {residual} مقيساً من موضع القراءة الأولى. لم تظهر علامات ضعف.',
    en: 'A slab of an existing school in {place} has its first load test. It spans {span} and is {depth} thick, with a dead load of {dead} and a live load of {live}. The deflection reads {first} before the test load goes on and {second} under it. After unloading, {residual} remains, measured from the position of the first reading. There is no sign of distress.',
  },
  'problem.existing-base-shear.title': {
    ar: 'القص القاعدي لمبنى قائم',
    en: 'Base shear of an existing building',
  },
  'problem.existing-base-shear': {
    ar: 'يُقيَّم مبنى سكني قائم في {place} على الزلازل. أعطت الجزرات مقاومة للبيتون {fc}، والقص القاعدي المحسوب له كما لو كان جديداً {baseShear}.',
    en: 'An existing block of flats in {place} is being assessed for earthquakes. Cores give a concrete strength of {fc}. Calculated as for a new building, its base shear is {baseShear}.',
  },
  'ask.factoredLoad': { ar: 'احسب الحمولة المصعّدة.', en: 'Find the factored load.' },
  'ask.designMoment': {
    ar: 'احسب العزم المصعّد في منتصف المجاز.',
    en: 'Find the factored moment at midspan.',
  },
  'ask.momentCapacity': {
    ar: 'احسب مقاومة الانعطاف بعد تخفيضها.',
    en: 'Find the reduced strength in bending.',
  },
  'ask.designShear': {
    ar: 'احسب القص المصعّد عند محور المسند.',
    en: 'Find the factored shear at the centre of the support.',
  },
  'ask.beamIsSafe': {
    ar: 'هل الجائز محقق في الانعطاف والقص معاً؟',
    en: 'Is the beam adequate in both bending and shear?',
  },
  'ask.factoredForce': {
    ar: 'احسب القوة المصعّدة في العمود.',
    en: 'Find the factored force in the column.',
  },
  'ask.greatestCompression': {
    ar: 'احسب أكبر قوة ضغط تعطيها التراكيب الزلزالية الأساسية.',
    en: 'Find the greatest compression under the basic seismic combinations.',
  },
  'ask.leastForce': {
    ar: 'احسب أصغر قوة تعطيها، مع إشارتها.',
    en: 'Find the least force that they give, with its sign.',
  },
  'ask.goesIntoTension': { ar: 'هل يقع العمود في الشد؟', en: 'Does the column go into tension?' },
  'ask.specialCompression': {
    ar: 'احسب أكبر قوة ضغط تعطيها التراكيب الخاصة.',
    en: 'Find the greatest compression under the special combinations.',
  },
  'ask.specialTension': {
    ar: 'احسب أصغر قوة تعطيها، مع إشارتها.',
    en: 'Find the least force that they give, with its sign.',
  },
  'ask.concreteCapacity': {
    ar: 'احسب ما يتحمله بيتون المقطع وحده في الضغط.',
    en: 'Find the compression that the section’s concrete can carry by itself.',
  },
  'ask.strengthFactor': {
    ar: 'احسب عامل تخفيض المقاومة في الضغط اللامركزي.',
    en: 'Find the strength reduction factor for eccentric compression.',
  },
  'ask.eccentricity': { ar: 'احسب اللامركزية.', en: 'Find the eccentricity.' },
  'ask.maxStress': {
    ar: 'احسب أكبر إجهاد على التربة.',
    en: 'Find the greatest pressure on the soil.',
  },
  'ask.minStress': { ar: 'احسب أصغر إجهاد.', en: 'Find the least pressure.' },
  'ask.contactLength': {
    ar: 'احسب طول الجزء الذي يبقى ملامساً للتربة.',
    en: 'Find the length that stays in contact with the soil.',
  },
  'ask.soilLimit': {
    ar: 'ما أكبر إجهاد يُسمح به في هذه الحالة؟',
    en: 'What is the greatest pressure allowed in this case?',
  },
  'ask.soilIsSafe': { ar: 'هل إجهاد التربة مقبول؟', en: 'Is the soil pressure acceptable?' },
  'ask.neutralAxis': { ar: 'احسب عمق المحور السليم.', en: 'Find the depth of the neutral axis.' },
  'ask.concreteStress': {
    ar: 'احسب أكبر إجهاد في البيتون.',
    en: 'Find the greatest stress in the concrete.',
  },
  'ask.steelStress': { ar: 'احسب إجهاد الفولاذ.', en: 'Find the stress in the steel.' },
  'ask.totalStress': { ar: 'احسب الإجهاد الكلي.', en: 'Find the total stress.' },
  'ask.raisedLimit': {
    ar: 'احسب الإجهاد المسموح بعد زيادته.',
    en: 'Find the allowable stress after its increase.',
  },
  'ask.stressesAccepted': {
    ar: 'هل المقطع مقبول، مع هذه الأفعال ومن دونها؟',
    en: 'Is the section acceptable, both with these actions and without them?',
  },
  'ask.percentageRule': {
    ar: 'احسب القوة التصميمية بقاعدة النسبة المئوية كما وردت في المحاضرة.',
    en: 'Find the design force by the percentage rule, as the lecture prints it.',
  },
  'ask.srss': {
    ar: 'احسبها بجذر مجموع المربعين.',
    en: 'Find it by the square root of the sum of the squares.',
  },
  'ask.grossInertia': {
    ar: 'احسب عزم عطالة المقطع غير المتشقق.',
    en: 'Find the uncracked section’s second moment of area.',
  },
  'ask.modelInertia': {
    ar: 'ما عزم العطالة الذي تدخله في النموذج؟',
    en: 'What second moment of area do you enter in the model?',
  },
  'ask.grossSway': {
    ar: 'احسب انزياح القمة بالمقطع غير المتشقق.',
    en: 'Find the sway at the top with the uncracked section.',
  },
  'ask.crackedSway': { ar: 'احسبه بالصلابة المخفّضة.', en: 'Find it with the reduced stiffness.' },
  'ask.testLoad': { ar: 'احسب حمولة التجربة.', en: 'Find the test load.' },
  'ask.testDeflection': {
    ar: 'احسب السهم الأعظمي الناتج عنها.',
    en: 'Find the greatest deflection that it causes.',
  },
  'ask.deflectionLimit': { ar: 'احسب حد السهم.', en: 'Find the deflection limit.' },
  'ask.recovery': { ar: 'احسب السهم الراجع.', en: 'Find the deflection recovered.' },
  'ask.testVerdict': { ar: 'ما حكمك على البلاطة؟', en: 'What is your verdict on the slab?' },
  'option.stiff': { ar: 'تُقبل لصغر سهمها', en: 'Passes on deflection' },
  'option.recovered': { ar: 'تُقبل برجوع سهمها فقط', en: 'Passes on recovery only' },
  'option.repeatable': { ar: 'تفشل، وتُعاد التجربة', en: 'Fails; may be tested again' },
  'ask.shearFactor': {
    ar: 'ما عامل تخفيض القص القاعدي؟',
    en: 'What factor reduces the base shear?',
  },
  'ask.reducedShear': {
    ar: 'احسب القص القاعدي الذي يُحقَّق عليه المبنى.',
    en: 'Find the base shear for which the building is checked.',
  },
  'slip.factors-swapped': {
    ar: 'بدّلت بين العاملين. العامل 1.4 للدائمة و 1.7 للإضافية، لأن تقديرنا للإضافية أقل دقة.',
    en: 'You swapped the factors. Dead load takes 1.4 and live load 1.7, because live load is the less certain.',
  },
  'slip.not-factored': {
    ar: 'هذه حمولة الاستثمار، من دون عوامل التصعيد.',
    en: 'That is the service load, with no load factors.',
  },
  'slip.one-factor-for-both': {
    ar: 'ضربت الحمولتين بالعامل 1.4. للإضافية عاملها، وهو 1.7.',
    en: 'You multiplied both loads by 1.4. Live load has its own factor, 1.7.',
  },
  'slip.span-not-squared': {
    ar: 'نسيت تربيع المجاز في علاقة العزم.',
    en: 'You did not square the span in the moment.',
  },
  'slip.divided-by-omega': {
    ar: 'قسمت على $\\Omega$ فكبرت المقاومة. العامل يخفّضها، فاضرب به.',
    en: 'You divided by $\\Omega$, which raises the strength. It is there to lower it: multiply.',
  },
  'slip.omega-left-out': {
    ar: 'هذه المقاومة قبل تخفيضها بالعامل $\\Omega$.',
    en: 'That is the strength before it is reduced by $\\Omega$.',
  },
  'slip.outer-factor-left-out': {
    ar: 'سقط العامل 1.1 الذي يضرب التركيب الزلزالي كله.',
    en: 'You left out the 1.1 that multiplies the whole seismic combination.',
  },
  'slip.outer-factor-added': {
    ar: 'ضربت بالعامل 1.1، وهو للتراكيب الأساسية لا للخاصة.',
    en: 'You multiplied by 1.1, which belongs to the basic combinations and not to the special ones.',
  },
  'slip.vertical-effect-left-out': {
    ar: 'أهملت المركبة الشاقولية للزلزال $E_v$.',
    en: 'You left out the earthquake’s vertical effect, $E_v$.',
  },
  'slip.vertical-effect-helps': {
    ar: 'أخذت $E_v$ بالإشارة التي تخفف الحالة. جهتها تنعكس أيضاً، فخذ الأسوأ.',
    en: 'You gave $E_v$ the sign that eases the case. It reverses too, so take the worse one.',
  },
  'slip.whole-live-load': {
    ar: 'أدخلت الحمولة الإضافية كاملة. حين تكون خفيفة ولا تجمعات عامة يدخل منها الجزء $f_1$ فقط.',
    en: 'You took the whole live load. Where it is light and there is no public assembly, only the share $f_1$ enters.',
  },
  'slip.full-concrete-strength': {
    ar: "أخذت $f'_c$ كاملة. سقط العامل 0.85.",
    en: "You took the full $f'_c$. The 0.85 is missing.",
  },
  'slip.omega-unbounded': {
    ar: 'هذه قيمة العلاقة، وقد نزلت عن الحد الأدنى لعامل تخفيض المقاومة، فيؤخذ الحد.',
    en: 'That is what the formula gives, but it is below the factor’s lower bound, so the bound applies.',
  },
  'slip.moment-ignored': {
    ar: 'هذا الإجهاد الوسطي من القوة وحدها. أضف أثر العزم.',
    en: 'That is the mean pressure, from the force alone. Add the effect of the moment.',
  },
  'slip.soil-in-tension': {
    ar: 'استعملت علاقة التوزع الخطي على كامل القاعدة، والمحصلة خارج النواة. التربة لا تشد، فيرتفع جزء من الأساس.',
    en: 'You used the linear formula over the whole base, but the resultant is outside the kern. Soil cannot pull, so part of the footing lifts.',
  },
  'slip.other-soil-factor': {
    ar: 'أخذت عامل الحالة الأخرى. العامل يتبع نسبة أكبر إجهاد إلى أصغره، وارتفاع الأساس عن التربة.',
    en: 'You took the other case’s factor. It depends on the ratio of the greatest pressure to the least, and on any uplift.',
  },
  'slip.allowable-not-raised': {
    ar: 'هذا الإجهاد المسموح نفسه. الأفعال هنا زلزالية مصعّدة، فيُزاد بعامل.',
    en: 'That is the allowable pressure itself. These actions are factored and seismic, so it is raised by a factor.',
  },
  'slip.other-modular-ratio': {
    ar: 'أخذت $n = 10$، وهو للتحقق من التشقق. لحساب الإجهادات عامل آخر.',
    en: 'You took $n = 10$, which is for checking cracking. Stresses use another ratio.',
  },
  'slip.depth-for-lever-arm': {
    ar: 'أخذت $d$ ذراعاً للمزدوجة. محصلة الضغط تقع على ثلث عمق المحور السليم من الوجه.',
    en: 'You took $d$ as the lever arm. The compression acts a third of the neutral axis depth below the face.',
  },
  'slip.mean-for-peak-stress': {
    ar: 'هذا الإجهاد الوسطي في منطقة الضغط. التوزع مثلثي، وقمته ضعف وسطيّه.',
    en: 'That is the mean stress in the compression zone. The block is a triangle, whose peak is twice its mean.',
  },
  'slip.other-increase': {
    ar: 'أخذت نسبة الحالة الأخرى: 25% للرياح أو للتشوهات المفروضة وحدها، و 33% لاجتماعهما.',
    en: 'You took the other case’s increase: 25% is for wind or imposed deformation alone, and 33% for both together.',
  },
  'slip.thirty-percent': {
    ar: 'أخذت 30% من الاتجاه الآخر. هذا هو المعتاد في كودات أخرى، لكن السؤال يطلب نسبة المحاضرة، وهي 80%.',
    en: 'You took 30% of the other direction. That is usual in other codes, but the question asks for the lecture’s 80%.',
  },
  'slip.directions-added': {
    ar: 'جمعت الاتجاهين كاملين. ذروتاهما لا تقعان في لحظة واحدة.',
    en: 'You added both directions in full. Their peaks do not come at the same instant.',
  },
  'slip.wrong-axis': {
    ar: 'كعّبت البعد الخطأ. يُكعَّب البعد الواقع في مستوي الانعطاف.',
    en: 'You cubed the wrong dimension. Cube the one that lies in the plane of bending.',
  },
  'slip.taken-as-uncracked': {
    ar: 'هذا عزم عطالة المقطع غير المتشقق. خفّضه بعامل هذا العنصر.',
    en: 'That is the uncracked value. Reduce it by this member’s factor.',
  },
  'slip.sway-times-factor': {
    ar: 'ضربت الانزياح بعامل التخفيض. العامل يخفّض الصلابة، فيزيد الانزياح.',
    en: 'You multiplied the sway by the factor. It lowers the stiffness, so the sway grows.',
  },
  'slip.design-load-for-test': {
    ar: 'هذه حمولة التصميم المصعّدة. البلاطة تحمل وزنها أصلاً، ولحمولة التجربة علاقتها الخاصة.',
    en: 'That is the factored design load. The slab already carries its own weight, and the test load has its own formula.',
  },
  'slip.first-reading-ignored': {
    ar: 'هذه القراءة الثانية كما هي. اطرح منها القراءة التي سبقت حمولة التجربة.',
    en: 'That is the second reading as it stands. Subtract the reading taken before the test load.',
  },
  'slip.residual-for-recovery': {
    ar: 'هذا السهم المتبقي. الراجع هو ما زال من السهم الأعظمي.',
    en: 'That is the deflection that remains. The recovery is the part of the greatest deflection that went away.',
  },
  'slip.divided-by-factor': {
    ar: 'قسمت على العامل. هو يخفّض القص القاعدي، فاضرب به.',
    en: 'You divided by the factor. It reduces the base shear: multiply.',
  },
} satisfies Catalogue;
