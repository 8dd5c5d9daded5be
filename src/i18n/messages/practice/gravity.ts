import type { Catalogue } from '../../language.ts';

export default {
  'problem.load-take-down.title': { ar: 'من البلاطة إلى التربة', en: 'From the slab to the soil' },
  'problem.load-take-down': {
    ar: 'مبنى في {place} عدد أسقفه {floors}، وأعمدته على شبكة مربعة تباعدها {bay}. تعمل البلاطات باتجاه واحد، وعلى كل سقف حمولة دائمة {dead} تشمل وزن الجوائز والأعمدة، وحمولة إضافية {live}. يقوم العمود الداخلي على أساس مربع ضلعه {footing}. لا تصعّد الحمولات ولا تخفّضها، وأهمل وزن الأساس.',
    en: 'A building in {place} has {floors} slabs, on columns set out on a square grid of {bay}. The slabs span one way. Each carries a dead load of {dead}, which includes the beams and columns, and a live load of {live}. An interior column stands on a square footing of side {footing}. Neither factor nor reduce the loads, and ignore the footing’s weight.',
  },
  'problem.slab-weight.title': { ar: 'الوزن الذاتي لبلاطة', en: 'A slab’s own weight' },
  'problem.slab-weight': {
    ar: 'سقف مدرسة في {place} بلاطة مصمتة من البيتون المسلح سماكتها {slab}.',
    en: 'The floor of a school in {place} is a solid reinforced concrete slab, {slab} thick.',
  },
  'problem.floor-layers.title': {
    ar: 'وزن السقف من طبقاته',
    en: 'A floor’s weight from its layers',
  },
  'problem.floor-layers': {
    ar: 'يبيّن الشكل سقف شقة في {place}: رخام سماكته {tiles} ووزنه الحجمي {tileWeight}، على مونة إسمنتية، ثم رمل سماكته {sand} ووزنه الحجمي {sandWeight}، ثم بلاطة مسلحة سماكتها {slab} وتحتها طينة إسمنتية. سماكة كل من المونة والطينة 2 cm، ووزنهما الحجمي واحد.',
    en: 'The drawing shows the floor of a flat in {place}: {tiles} of marble weighing {tileWeight}, bedded in cement mortar on {sand} of sand weighing {sandWeight}, then a reinforced slab {slab} thick with cement plaster beneath. The bedding and the plaster are each 2 cm thick, and have the same unit weight.',
  },
  'problem.finish-allowance.title': {
    ar: 'التغطية وحدّها الأدنى',
    en: 'Finishes and their minimum',
  },
  'problem.finish-allowance': {
    ar: 'في سقف مشفى في {place} تمديدات مطمورة. طبقاته: رخام سماكته {tiles} ووزنه الحجمي {tileWeight}، ومونة إسمنتية، ورمل سماكته {sand} ووزنه الحجمي {sandWeight}، وبلاطة مسلحة سماكتها {slab}، وطينة إسمنتية. سماكة كل من المونة والطينة 2 cm، ووزنهما الحجمي واحد.',
    en: 'The floor of a hospital in {place} has services buried in it. Its layers are {tiles} of marble weighing {tileWeight}, cement mortar, {sand} of sand weighing {sandWeight}, a reinforced slab {slab} thick, and cement plaster. The mortar and the plaster are each 2 cm thick, and have the same unit weight.',
  },
  'problem.column-live-load.title': {
    ar: 'تخفيض الحمولة الإضافية على عمود',
    en: 'Reducing the live load on a column',
  },
  'problem.column-live-load': {
    ar: 'برج سكني في {place} عدد أسقفه مع السطح {levels}. تتباعد أعمدته {across} في اتجاه و {along} في الآخر. الحمولة الإضافية {roofLive} على السطح و {floorLive} على كل سقف آخر. ادرس عموداً داخلياً عند أساسه.',
    en: 'A block of flats in {place} has {levels} slabs, counting the roof. Its columns are {across} apart one way and {along} the other. The live load is {roofLive} on the roof and {floorLive} on every other slab. Consider an interior column at its foundation.',
  },
  'problem.public-building-live-load.title': {
    ar: 'أيجوز التخفيض؟',
    en: 'May the load be reduced?',
  },
  'problem.public-building-live-load': {
    ar: 'في {place} {use}. عدد الأسقف مع السطح {levels}، والحمولة الإضافية على السطح {roofLive}. يحمل أحد الأعمدة من كل سقف مساحة {area}.',
    en: 'In {place} stands {use}. It has {levels} slabs, counting the roof, whose live load is {roofLive}. One column carries {area} of each slab.',
  },
  'problem.partition-load.title': { ar: 'وزن قاطع', en: 'The weight of a partition' },
  'problem.partition-load': {
    ar: 'يُبنى في مستودع في {place} قاطع ارتفاعه {height} وسماكته مع إكسائه {thickness}، ووزنه الحجمي الوسطي {unitWeight}. صُممت البلاطة تحته لحمولة إضافية {live}.',
    en: 'A partition in a warehouse in {place} is {height} high and {thickness} thick with its finishes, and its mean unit weight is {unitWeight}. The slab under it is designed for a live load of {live}.',
  },
  'problem.moving-load.title': { ar: 'حمولة متحركة على جائز', en: 'A moving load on a beam' },
  'problem.moving-load': {
    ar: 'في معمل نسيج في {place} جائز مجازه {length} يحمل حمولة دائمة {weight}، وتسير عليه عربة وزنها مع حملها {live}.',
    en: 'A beam in a textile mill in {place} spans {length} and carries a dead load of {weight}. A loaded trolley weighing {live} runs along it.',
  },
  'problem.lift-beam.title': { ar: 'جائز يحمل مصعداً', en: 'A beam that carries a lift' },
  'problem.lift-beam': {
    ar: 'في غرفة المصعد في برج في {place} جائز مجازه {length} ووزنه {dead}، عُلّق به مصعد وزنه مع ركابه وثقله الموازن {live}.',
    en: 'A beam in the motor room of a tower in {place} spans {length} and weighs {dead}. From it hangs a lift that weighs {live} with its passengers and counterweight.',
  },
  'ask.beamLoad': {
    ar: 'احسب حمولة المتر الطولي من جائز داخلي.',
    en: 'Find the load per metre on an interior beam.',
  },
  'ask.columnLoad': {
    ar: 'احسب القوة في العمود عند قاعدته.',
    en: 'Find the force in the column at its base.',
  },
  'ask.soilPressure': { ar: 'احسب الإجهاد على التربة.', en: 'Find the pressure on the soil.' },
  'ask.slabWeight': {
    ar: 'احسب وزن المتر المربع من البلاطة.',
    en: 'Find the slab’s weight per square metre.',
  },
  'ask.floorWeight': {
    ar: 'احسب وزن المتر المربع من السقف بطبقاته كلها.',
    en: 'Find the weight of a square metre of the floor, with all its layers.',
  },
  'ask.finishes': {
    ar: 'كم تزن التغطية وحدها، أي كل ما عدا البلاطة؟',
    en: 'What do the finishes alone weigh: everything but the slab?',
  },
  'ask.designDead': {
    ar: 'ما الحمولة الدائمة التي تعتمدها في التصميم؟',
    en: 'What dead load do you design for?',
  },
  'ask.unreducedLive': {
    ar: 'احسب القوة من الحمولة الإضافية من دون تخفيض.',
    en: 'Find the force from live load, with no reduction.',
  },
  'ask.reducedLive': { ar: 'احسبها بعد التخفيض.', en: 'Find it with the reduction.' },
  'ask.floorLive': {
    ar: 'ما الحمولة الإضافية على الطابق المتكرر؟',
    en: 'What is the live load on a typical floor?',
  },
  'ask.mayReduce': {
    ar: 'أيجوز تخفيض الحمولة الإضافية على العمود؟',
    en: 'May the live load on the column be reduced?',
  },
  'ask.footingLive': {
    ar: 'احسب القوة من الحمولة الإضافية عند الأساس، مخفّضةً إن جاز ذلك.',
    en: 'Find the force from live load at the foundation, reduced if that is allowed.',
  },
  'ask.faceWeight': {
    ar: 'احسب وزن المتر المربع من وجه القاطع.',
    en: 'Find the weight of a square metre of the partition’s face.',
  },
  'ask.mayNeglect': { ar: 'أيجوز إهمال وزنه؟', en: 'May its weight be left out?' },
  'ask.wallLoad': { ar: 'احسب وزن المتر الطولي منه.', en: 'Find its weight per metre run.' },
  'ask.dynamicFactor': { ar: 'احسب عامل الزيادة الديناميكي.', en: 'Find the dynamic factor.' },
  'ask.dynamicLoad': {
    ar: 'ما الحمولة الإضافية التي تدخل في الحساب، مع أثر الحركة؟',
    en: 'What live load goes into the calculation, with the effect of movement?',
  },
  'slip.half-the-strip': {
    ar: 'أخذت نصف المجاز من جهة واحدة. الجائز الداخلي يأخذ نصف بلاطة من كل جهة.',
    en: 'You took half a bay from one side only. An interior beam takes half a slab from each side.',
  },
  'slip.one-floor-only': {
    ar: 'هذه حصة سقف واحد. قاعدة العمود تحمل الأسقف كلها.',
    en: 'That is one slab’s share. The base of the column carries all the slabs.',
  },
  'slip.side-for-area': {
    ar: 'قسمت على ضلع الأساس، والقوة تتوزع على مساحته.',
    en: 'You divided by the footing’s side. The force spreads over its area.',
  },
  'slip.plain-concrete-weight': {
    ar: 'استعملت وزن البيتون العادي. البيتون المسلح أثقل منه بما فيه من فولاذ.',
    en: 'You used the weight of plain concrete. Reinforced concrete is heavier, for the steel in it.',
  },
  'slip.ceiling-plaster-left-out': {
    ar: 'سقطت من المجموع إحدى طبقتي الطينة. لا تنس التي تحت البلاطة.',
    en: 'One of the two layers of mortar is missing. Remember the plaster under the slab.',
  },
  'slip.slab-weight-left-out': {
    ar: 'هذا وزن التغطية وحدها. أضف البلاطة نفسها، وهي أثقل الطبقات.',
    en: 'That is the finishes alone. Add the slab itself, the heaviest layer of all.',
  },
  'slip.allowance-ignored': {
    ar: 'التغطية التي حسبتها أخف من الحد الأدنى للأسقف ذات التمديدات المطمورة، فيؤخذ الحد الأدنى.',
    en: 'Your finishes weigh less than the minimum for a floor with buried services, so the minimum applies.',
  },
  'slip.allowance-added': {
    ar: 'جمعت قيمة الكود إلى التغطية المحسوبة. هي حد أدنى لها، فخذ الكبرى منهما.',
    en: 'You added the code’s allowance to the calculated finishes. It is their minimum: take the larger of the two.',
  },
  'slip.roof-counted-twice': {
    ar: 'عددت سقفاً زائداً. السطح واحد من الأسقف المذكورة.',
    en: 'You counted one slab too many. The roof is one of the slabs given.',
  },
  'slip.not-reduced': {
    ar: 'هذه القوة من دون تخفيض. اضرب حمولة كل سقف بعامله من الجدول 6-3.',
    en: 'That is the force with no reduction. Multiply each slab’s load by its factor from Table 6-3.',
  },
  'slip.one-factor-for-all': {
    ar: 'طبّقت أصغر عامل على الأسقف كلها. لكل سقف عامله بحسب موقعه تحت السطح.',
    en: 'You applied the lowest factor to every slab. Each has its own, by its place below the roof.',
  },
  'slip.reduced-outside-homes': {
    ar: 'خفّضت الحمولة، والتخفيض للأبنية السكنية وحدها.',
    en: 'You reduced the load, but the reduction is for residential buildings only.',
  },
  'slip.load-per-metre': {
    ar: 'عوّضت عن $G$ بحمولة المتر الطولي. العلاقة تطلب كامل الحمولة الدائمة على الجائز.',
    en: 'You put the load per metre for $G$. The formula wants the whole dead load on the beam.',
  },
  'slip.ratio-upside-down': {
    ar: 'قلبت النسبة. في المقام $G/P$، فالعنصر الأثقل أقل تأثراً بالحركة.',
    en: 'The ratio is upside down. It is $G/P$: a heavier member feels the movement less.',
  },
  'slip.impact-alone': {
    ar: 'هذه الزيادة وحدها. المطلوب الحمولة مع زيادتها.',
    en: 'That is the increase alone. The question wants the load together with it.',
  },
  'slip.formula-for-lift': {
    ar: 'استعملت العلاقة العامة، وللعناصر التي تحمل المصاعد عامل ثابت أكبر.',
    en: 'You used the general formula. Members that carry a lift have a fixed, larger factor.',
  },
  'slip.lift-tripled': {
    ar: 'أضفت 200% فوق الحمولة. نقرأ نص المحاضرة على أن الحمولة تصير 200% من قيمتها.',
    en: 'You added 200% on top of the load. We read the lecture as saying that the load becomes 200% of itself.',
  },
  'statics.lineLoad': { ar: 'حمولة المتر الطولي', en: 'Load per metre' },
  'statics.length': { ar: 'الطول', en: 'Length' },
  'statics.areaLoad': { ar: 'حمولة المتر المربع', en: 'Load per square metre' },
  'statics.strip': { ar: 'عرض شريحة التحميل', en: 'Width of the loaded strip' },
  'statics.wholeLoad': { ar: 'كامل الحمولة الدائمة', en: 'Whole dead load' },
} satisfies Catalogue;
