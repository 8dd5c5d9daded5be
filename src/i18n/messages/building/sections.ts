import type { Catalogue } from '../../language.ts';

export default {
  'building.section.loads': { ar: 'حمولات الطابق والسطح', en: 'Floor and roof loads' },
  'building.section.loads.lead': {
    ar: 'كل ما يلي يبدأ من متر مربع واحد: ما تزنه طبقاته، وما يُوضع فوقه.',
    en: 'Everything below starts from one square metre: what its layers weigh, and what is put on it.',
  },
  'building.section.loads.simplified': {
    ar: 'إشغال واحد لكل الطوابق، بلا ممرات ولا شرفات، والسطح أفقي. وزن القواطع والواجهات قيمة تقدّرها أنت وتوزَّع على الطابق كله. يحمل السطح في التركيب الأساسي الأكبر من الثلج والحمولة الإضافية، لا كليهما.',
    en: 'Every floor has one use, with no corridors or balconies, and the roof is flat. Partitions and facades are your own estimate, spread over the whole floor. In the basic combination the roof carries the larger of snow and live load, not both.',
  },
  'building.section.beam': { ar: 'الجائز المستمر', en: 'A line of beams' },
  'building.section.beam.lead': {
    ar: 'تسلّم البلاطة حمولتها إلى الجائز. نجرّب كل أوضاع الحمولة الإضافية، ثم نرى أين تقع طريقة العوامل من المغلّف.',
    en: 'The slab hands its load to a beam. We try every pattern of live load, then see where the coefficient method falls against the envelope.',
  },
  'building.section.beam.simplified': {
    ar: 'يحمل الجائز شريحة تمتد نصف مجاز من كل جهة، كأن البلاطة تعمل باتجاه واحد نحوه. مساند بسيطة عند المحاور، ولو كان هناك جدار، وصلابة ثابتة، ولا إعادة توزيع للعزوم. الجائز في طابق متكرر، أو في السطح إن كان المبنى طابقاً واحداً.',
    en: 'The beam carries half a bay of slab on each side, as if the slab spanned one way onto it. It has simple supports at the grid lines, even where a wall stands, one stiffness and no redistribution. It is on a typical floor, or on the roof of a single storey.',
  },
  'building.section.column': { ar: 'تنزيل الحمولات على عمود', en: 'A column’s load take-down' },
  'building.section.column.lead': {
    ar: 'يجمع العمود نصيبه من كل بلاطة حتى الأساس. يبيّن الرسم كيف تتراكم الحمولة الإضافية، وما يوفّره تخفيضها.',
    en: 'A column collects its part of every slab on the way down. The drawing shows the live load building up, and what reducing it saves.',
  },
  'building.section.column.simplified': {
    ar: 'يحمل العمود ما يصل إلى منتصف المجازات حوله، دون أثر الاستمرار، ومقطعه واحد في كل الطوابق. لا عزوم ولا تحنيب. حدّ الضغط مأخوذ من علاقة بحث الجدران، وتطبيقه على العمود من عندنا.',
    en: 'The column carries everything as far as the middle of the bays around it, with no allowance for continuity, and keeps one size all the way up. Moments and buckling are left out. The axial limit is the wall paper’s formula; applying it to a column is our choice.',
  },
  'building.section.creep': { ar: 'تقاصر العمود بالزحف', en: 'The column’s creep shortening' },
  'building.section.creep.lead': {
    ar: 'كم يهبط السطح فوق هذا العمود مع السنين؟ أدخل قراءات منحنيات الزحف الخاصة بمبناك.',
    en: 'How far does the roof sink over this column as the years pass? Enter the readings from the creep charts for your own building.',
  },
  'building.section.creep.simplified': {
    ar: 'لا يسبب الزحفَ إلا الحمولة الدائمة، وتُطبَّق دفعة واحدة على البيتون دون التسليح، ونأخذ وسطي إجهادها على الارتفاع. لا يدخل الانكماش. القراءات المبدئية من مثال المحاضرة، ولا تتغير وحدها مع المقطع أو المناخ.',
    en: 'Only dead load is sustained. It goes on all at once, on the concrete alone, and its stress is averaged over the height. Shrinkage is left out. The starting readings are those of the lecture’s example, and do not follow the section or the climate by themselves.',
  },
  'building.section.wind': { ar: 'الرياح في الاتجاهين', en: 'Wind in both directions' },
  'building.section.wind.lead': {
    ar: 'تضغط الرياح على كل واجهة بدورها، فينتج عند الأرض قوة قص وعزم انقلاب.',
    en: 'The wind presses on each facade in turn, and leaves a shear and an overturning moment at the ground.',
  },
  'building.section.wind.simplified': {
    ar: 'المبنى كتلة واحدة مستطيلة المسقط بلا تصوينة، ويُدرس كل اتجاه وحده.',
    en: 'The building is one rectangular block with no parapet, and each direction is taken alone.',
  },
  'building.section.weight': { ar: 'وزن المبنى', en: 'The building’s weight' },
  'building.section.weight.lead': {
    ar: 'قوة الزلزال تتبع الكتلة، فنزن المبنى قبل أن نهزّه.',
    en: 'Earthquake forces follow mass, so we weigh the building before we shake it.',
  },
  'building.section.weight.simplified': {
    ar: 'جوائز على كل المحاور، وعمود عند كل تقاطع لا يمر به جدار، والأطوال من محور إلى محور دون طرح التداخلات. لا فتحات في البلاطات، ولا يدخل وزن الأساسات.',
    en: 'There are beams on every grid line and a column at every crossing that no wall touches. Lengths run between centre lines, with nothing taken off for overlaps. Slabs have no openings, and footings are not counted.',
  },
  'building.section.earthquake': { ar: 'قوى الزلزال', en: 'Earthquake forces' },
  'building.section.earthquake.lead': {
    ar: 'لا تعطي مصادرنا طريقة حساب القص القاعدي، فأدخله أنت من دراستك الزلزالية، وراجعه كلما غيّرت المبنى. قيمته في الأمثلة للتوضيح فقط.',
    en: 'Our sources do not give the calculation of base shear. Enter it from your own seismic study, and revisit it whenever you change the building. The examples’ values are only illustrations.',
  },
  'building.section.earthquake.simplified': {
    ar: 'القص القاعدي معطى وليس محسوباً. يتوزع على الطوابق بنسبة جداء الحمولة الدائمة للطابق في ارتفاعه عن الأرض، دون قوة إضافية عند القمة، ويؤثر باتجاه الجدار المدروس وحده.',
    en: 'The base shear is given, not calculated. It is spread over the floors in proportion to dead load times height above the ground, with no extra force at the top, and acts only along the wall being followed.',
  },
  'building.section.share': { ar: 'نصيب جدار واحد', en: 'One wall’s share' },
  'building.section.share.lead': {
    ar: 'تدفع البلاطات الجدران المتوازية معاً، فيأخذ أصلبُها النصيب الأكبر.',
    en: 'The floors push parallel walls over together, so the stiffest takes the most.',
  },
  'building.section.share.simplified': {
    ar: 'تقاوم الجدران الموازية للقوة كاملَ الحمولة الأفقية، وتتقاسمها بنسبة عزوم عطالة مقاطعها الكاملة. لا فتل، ولا مساهمة للأعمدة، وكل جدار مستطيل مستقل. ويحمل الجدار شاقولياً ما كانت ستحمله الأعمدة التي حلّ محلها.',
    en: 'Walls parallel to the force resist all of it, and share it by the second moments of their gross sections. There is no torsion, the columns do not help, and each wall is a separate rectangle. Vertically, a wall carries what the columns that it replaces would have carried.',
  },
  'building.section.combinations': { ar: 'تراكيب الأفعال', en: 'Load combinations' },
  'building.section.combinations.lead': {
    ar: 'أخطر حالات الجدار ليست دائماً أثقلها: فالعزم نفسه مع ضغط أقل قد يطلب تسليحاً أكثر.',
    en: 'A wall’s worst case is not always its heaviest: the same moment with less compression can need more steel.',
  },
  'building.section.combinations.simplified': {
    ar: 'المقطع متناظر، فنعرض جهة واحدة للزلزال، ومن هنا الأرقام الناقصة في الجدول. لا تدخل التراكيب الخاصة ولا جمع الاتجاهين المتعامدين. وتركيب الرياح الذي تضيفه يبدأ بعوامل تساوي الواحد حتى تكتب عوامل كودك.',
    en: 'The section is symmetrical, so only one sense of the earthquake is shown, which is why the table skips numbers. The special combinations and the orthogonal effect are left out. A wind combination that you add starts with factors of one, until you enter those of your code.',
  },
  'building.section.wall': { ar: 'تسليح الجدار ومقاومته', en: 'The wall’s steel and strength' },
  'building.section.wall.lead': {
    ar: 'هل يكفي تسليح منتظم، أم يحتاج الجدار إلى عمودين مخفيين؟ وهل يحمل بعدها كل التراكيب؟',
    en: 'Is uniform steel enough, or does the wall need boundary columns? And does it then carry every combination?',
  },
  'building.section.wall.simplified': {
    ar: 'نصمم مقطع القاعدة للحالات الطرفية، ونعتمد أكبر تسليح تطلبه، ثم نتحقق منه في كل التراكيب. لا نتحقق من القص ولا من التحنيب ولا من الانزياح.',
    en: 'The section at the foot is designed for the extreme cases, given the most steel that any of them asks, then checked in every combination. Shear, buckling and drift are not checked.',
  },
  'building.section.ductility': { ar: 'مطاوعة الجدار', en: 'The wall’s ductility' },
  'building.section.ductility.lead': {
    ar: 'إلى أي حد ينحني الجدار بعد خضوع تسليحه قبل أن ينسحق بيتونه؟',
    en: 'How far can the wall bend after its steel yields, before its concrete is crushed?',
  },
  'building.section.ductility.simplified': {
    ar: 'نرسم المنحني تحت أكبر ضغط يرافق الزلزال، بالتعاريف المعتمدة في درس المطاوعة، ودون أثر التطويق.',
    en: 'The curve is traced under the largest compression that comes with an earthquake, with the ductility lesson’s definitions and no confinement.',
  },
  'building.section.footing': { ar: 'إجهاد التربة تحت الجدار', en: 'Soil pressure under the wall' },
  'building.section.footing.lead': {
    ar: 'هنا تنتهي الرحلة: كل ما حمله الجدار يصل إلى التربة.',
    en: 'The journey ends here: all that the wall carried reaches the soil.',
  },
  'building.section.footing.simplified': {
    ar: 'أساس منفرد صلب، متمركز تحت الجدار، وجهه العلوي عند سطح الأرض، بلا ردم ولا شيناجات. نتحقق منه تحت حمولات الاستثمار الشاقولية والتراكيب الزلزالية، لا تحت الرياح، ولا نتحقق من الانزلاق ولا من الهبوط.',
    en: 'A rigid pad of its own, centred under the wall, with its top at ground level and no backfill or tie beams. It is checked for vertical service loads and the seismic combinations, but not for wind, sliding or settlement.',
  },
  'building.section.joints': { ar: 'فواصل التمدد', en: 'Expansion joints' },
  'building.section.joints.lead': {
    ar: 'سؤال أخير: هل المبنى أطول من أن نهمل فيه الحرارة والانكماش؟',
    en: 'One last question: is the building too long for temperature and shrinkage to be ignored?',
  },
  'building.section.joints.simplified': {
    ar: 'الكتل متساوية الطول. في الواقع يُنقل الفاصل إلى أقرب محور مناسب.',
    en: 'The blocks are of equal length. In practice a joint moves to a suitable grid line.',
  },
  'building.verdict.snowGoverns': {
    ar: 'الثلج أكبر من حمولة السطح الإضافية، فهو الذي يحكم السطح.',
    en: 'Snow is more than the roof’s live load, so it governs the roof.',
  },
  'building.verdict.roofLiveGoverns': {
    ar: 'لا يزيد الثلج على حمولة السطح الإضافية، فهي التي تحكم السطح.',
    en: 'Snow is no more than the roof’s live load, so the live load governs the roof.',
  },
  'building.verdict.weight': {
    ar: 'الحمولة الدائمة وسطياً {mean} من مساحة كل طابق.',
    en: 'The dead load averages {mean} of each storey’s area.',
  },
  'building.verdict.oneSpan': {
    ar: 'مجاز واحد: الجائز بسيط، فلا حاجة إلى طريقة العوامل.',
    en: 'With one span the beam is simply supported, and the coefficient method does not apply.',
  },
  'building.verdict.coefficients.syrian': {
    ar: 'تعطي العوامل السورية {span} من عزم المغلّف في أخطر مجاز، و{support} منه عند أخطر مسند.',
    en: 'The Syrian coefficients give {span} of the envelope’s moment in the worst span, and {support} at the worst support.',
  },
  'building.verdict.coefficients.aci': {
    ar: 'لا تعطي مصادرنا العوامل السورية لأكثر من مجازين. وعوامل ACI 318 تعطي {span} من عزم المغلّف في أخطر مجاز، و{support} منه عند أخطر مسند.',
    en: 'Our sources give no Syrian coefficients for more than two spans. Those of ACI 318 give {span} of the envelope’s moment in the worst span, and {support} at the worst support.',
  },
  'building.verdict.coefficients.invalid': {
    ar: 'شروط طريقة العوامل غير محققة، فاعتمد المغلّف. ولو استُعملت لأعطت {span} من عزمه في أخطر مجاز، و{support} عند أخطر مسند.',
    en: 'The coefficient method’s conditions are not met, so use the envelope. It would give {span} of the envelope’s moment in the worst span, and {support} at the worst support.',
  },
  'building.verdict.reduced': {
    ar: 'المبنى سكني ويزيد على خمسة طوابق، فخُفِّضت الحمولة الإضافية.',
    en: 'The building is residential and has more than five storeys, so the live load is reduced.',
  },
  'building.verdict.notReduced': {
    ar: 'لم تُخفَّض الحمولة الإضافية، فالتخفيض للمباني السكنية التي تزيد على خمسة طوابق.',
    en: 'The live load is not reduced: that is only for residential buildings of more than five storeys.',
  },
  'building.verdict.creep': {
    ar: 'نصيب الزحف من هذا التقاصر {creep}، والباقي مرن.',
    en: 'Creep accounts for {creep} of the shortening. The rest is elastic.',
  },
  'building.verdict.wind.x': {
    ar: 'الرياح باتجاه x هي الأشد أثراً.',
    en: 'Wind along x has the larger effect.',
  },
  'building.verdict.wind.y': {
    ar: 'الرياح باتجاه y هي الأشد أثراً.',
    en: 'Wind along y has the larger effect.',
  },
  'building.verdict.wind.equal': {
    ar: 'أثر الرياح واحد في الاتجاهين.',
    en: 'The wind’s effect is the same in both directions.',
  },
  'building.verdict.earthquake': {
    ar: 'تؤثر محصلة قوى الزلزال على ارتفاع {level} عن الأرض.',
    en: 'The resultant of the earthquake forces acts {level} above the ground.',
  },
  'building.verdict.share': {
    ar: 'يأخذ الجدار {number} نسبة {share} من الحمولة الأفقية باتجاه {direction}.',
    en: 'Wall {number} takes {share} of the lateral load along {direction}.',
  },
  'building.verdict.noWindFactor': {
    ar: 'الرياح ليست في أي تركيب هنا: لا تعطي مصادرنا عاملاً لتصعيدها، ولا تُجمع مع الزلزال أبداً. أضف تركيبها من الكود الذي تعمل به.',
    en: 'Wind is in no combination here: our sources give no load factor for it, and it is never combined with an earthquake. Add its combination from the code that you work to.',
  },
  'building.verdict.windGoverns': {
    ar: 'تركيب الرياح الذي وضعته يعطي عزماً أكبر من عزم الزلزال.',
    en: 'Your wind combination gives a larger moment than the earthquake does.',
  },
  'building.verdict.quakeGoverns': {
    ar: 'لا يزيد عزم تركيب الرياح الذي وضعته على عزم الزلزال.',
    en: 'Your wind combination gives no more moment than the earthquake does.',
  },
  'building.verdict.wall.uniform': {
    ar: 'لا تفرض القواعد أعمدة مخفية في أي من الحالات، فالتسليح منتظم.',
    en: 'The rules call for boundary columns in none of the cases, so the steel is uniform.',
  },
  'building.verdict.wall.compression': {
    ar: 'يلزم عمودان مخفيان لأن الضغط كبير في التركيب {number}.',
    en: 'Boundary columns are needed for the heavy compression of combination {number}.',
  },
  'building.verdict.wall.bending': {
    ar: 'يلزم عمودان مخفيان لأن اللامركزية كبيرة في التركيب {number}.',
    en: 'Boundary columns are needed for the large eccentricity of combination {number}.',
  },
  'building.verdict.wall.weak': {
    ar: 'لا يحمل المقطع عزم التركيب {number}. زد تسليحه أو أبعاده، أو أضف جدراناً تشاركه.',
    en: 'The section cannot carry the moment of combination {number}. Give it more steel or a larger size, or add walls to share the load.',
  },
  'building.verdict.ductility': {
    ar: 'هذه مطاوعة الجدار تحت ضغط التركيب {number}. لا تحدد مصادرنا قيمة دنيا لها، فاستعملها للمقارنة بين الحلول.',
    en: 'This is the ductility under the compression of combination {number}. Our sources set no least value, so use it to compare designs.',
  },
  'building.verdict.overturns': {
    ar: 'ينقلب الأساس في التركيب {number}: اللامركزية {e} لا تقل عن نصف طوله {half}. أطِله، أو أضف جدراناً تشارك في العزم.',
    en: 'The footing overturns in combination {number}: the eccentricity, {e}, is at least half its length, {half}. Lengthen it, or add walls to share the moment.',
  },
  'building.verdict.fullContact': {
    ar: 'التركيب {number} هو الحاكم، وفيه يبقى الأساس كله ملامساً للتربة.',
    en: 'Combination {number} governs, and in it the whole base stays on the soil.',
  },
  'building.verdict.lifts': {
    ar: 'التركيب {number} هو الحاكم، وفيه ينعدم الضغط تحت أحد طرفي الأساس.',
    en: 'Combination {number} governs, and in it one end of the base no longer presses on the soil.',
  },
  'building.verdict.joints': {
    ar: 'تلزم فواصل تمدد، ويصير عدد الكتل {blocks}، وإلا وجب حساب أثر الحرارة والانكماش.',
    en: 'Expansion joints must cut the building into {blocks} blocks, or else temperature and shrinkage must be calculated.',
  },
  'building.verdict.noJoints': {
    ar: 'لا يزيد أي من بعدَي المسقط على التباعد الأعظمي في مناخ الموقع، فلا حاجة إلى فاصل تمدد.',
    en: 'Neither side of the plan exceeds the greatest spacing for the site’s climate, so no expansion joint is needed.',
  },
  'building.check.column': { ar: 'مقاومة العمود للضغط', en: 'Column in compression' },
  'building.check.creep': {
    ar: 'خطية الزحف عند قاعدة العمود',
    en: 'Linear creep at the column’s foot',
  },
  'building.check.staticMethod': {
    ar: 'صلاحية الطريقة الستاتيكية للرياح',
    en: 'Validity of the static wind method',
  },
  'building.check.wallAxial': { ar: 'مقاومة الجدار للضغط', en: 'Wall in compression' },
  'building.check.wallMoment': { ar: 'مقاومة الجدار للعزم', en: 'Wall in bending' },
  'building.check.yields': {
    ar: 'خضوع تسليح الجدار قبل انسحاق البيتون',
    en: 'Wall steel yielding before the concrete crushes',
  },
  'building.check.soilService': { ar: 'إجهاد التربة في الاستثمار', en: 'Soil pressure in service' },
  'building.check.soilSeismic': {
    ar: 'إجهاد التربة في الزلزال',
    en: 'Soil pressure in an earthquake',
  },
  'building.warn.torsion': {
    ar: 'يبعد مركز صلابة هذه الجدران {offset} عن منتصف المسقط، فسيفتل المبنى. الفتل مهمل هنا، وقد يكون نصيب الجدار الحقيقي أكبر.',
    en: 'These walls’ centre of stiffness is {offset} from the middle of the plan, so the building will twist. Torsion is left out here, and the wall’s true share may be larger.',
  },
  'building.warn.oneDirection': {
    ar: 'لا جدران في الاتجاه الآخر، ولا يحسب الدفتر ما يقاوم الحمولة الأفقية فيه.',
    en: 'There are no walls in the other direction, and the notebook works out nothing that resists lateral load there.',
  },
  'building.warn.windExceeds': {
    ar: 'أثر الرياح قبل تصعيده أكبر من أثر الزلزال المصعّد. تحققات الجدار لا تشمل الرياح حتى تضيف تركيبها، فلا تكفي وحدها.',
    en: 'Even unfactored, the wind’s effect exceeds the factored earthquake’s. The wall’s checks leave wind out until you add its combination, so they are not enough.',
  },
  'building.warn.oneBlock': {
    ar: 'حُسبت الفقرات السابقة على أن المبنى كتلة واحدة. إن وضعت الفواصل فادرس كل كتلة مبنىً مستقلاً بجدرانه.',
    en: 'The sections above treat the building as one block. If you put in the joints, study each block as a building of its own, with its own walls.',
  },
  'building.refusedValue': {
    ar: '{field} هنا {value}، وهذا خارج ما تقبله الحاسبة. {cause}',
    en: '{field} comes to {value} here, which the calculator refuses. {cause}',
  },
  'building.noValue': {
    ar: 'ليس لإحدى علاقات هذه الفقرة قيمة عند هذه الأبعاد والحمولات. راجع معطياتها.',
    en: 'One of this section’s formulas has no value for these sizes and loads. Check its inputs.',
  },
  'building.warn.footingWind': {
    ar: 'عزم الرياح أكبر من عزم الزلزال المصعّد، ونحن لا نتحقق هنا من الأساس تحت الرياح.',
    en: 'The wind’s moment exceeds the factored earthquake’s, and the footing is not checked for wind here.',
  },
} satisfies Catalogue;
