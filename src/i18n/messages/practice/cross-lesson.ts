import type { Catalogue } from '../../language.ts';

export default {
  'problem.floor-to-beam.title': {
    ar: 'من طبقات السقف إلى عزوم الجائز',
    en: 'From the floor’s layers to the beam’s moments',
  },
  'problem.floor-to-beam': {
    ar: 'في {place} {use}. طبقات السقف: رخام سماكته {tiles} ووزنه الحجمي {tileWeight}، ورمل سماكته {sand} ووزنه الحجمي {sandWeight}، وبلاطة مسلحة سماكتها {slab}، وطبقتان من الطينة الإسمنتية سماكة كل منهما 2 cm. تعمل البلاطة باتجاه واحد على جوائز تتباعد {spacing}، لكل منها مجازان متساويان طول الواحد {span}. ادرس جائزاً داخلياً مهملاً وزنه الذاتي. العزم الذي يشد الألياف السفلية موجب.',
    en: 'In {place} stands {use}. Its floor has {tiles} of marble weighing {tileWeight}, {sand} of sand weighing {sandWeight}, a reinforced slab {slab} thick, and two layers of cement plaster of 2 cm each. The slab spans one way onto beams {spacing} apart, each with two equal spans of {span}. Consider an interior beam, and ignore its own weight. Sagging is positive.',
  },
  'problem.floor-to-column.title': {
    ar: 'من طبقات السقف إلى مقاومة العمود',
    en: 'From the floor’s layers to the column’s strength',
  },
  'problem.floor-to-column': {
    ar: 'مبنى سكني في {place} عدد أسقفه مع السطح {levels}، وفي كل منها: رخام سماكته {tiles} ووزنه الحجمي {tileWeight}، ورمل سماكته {sand} ووزنه الحجمي {sandWeight}، وبلاطة مسلحة سماكتها {slab}، وطبقتان من الطينة الإسمنتية سماكة كل منهما 2 cm. خذ وزن التغطية كما تحسبه، من دون حد أدنى على السطح. الحمولة الإضافية على كل سقف {live}. يحمل عمود طرفي من كل سقف مساحة {area}، ومقطعه عند الأساس مربع ضلعه {side} ومقاومة بيتونه {fc}، وفيه عزم انعطاف. أهمل وزن الجوائز والأعمدة والجدران.',
    en: 'A block of flats in {place} has {levels} slabs, counting the roof, each with {tiles} of marble weighing {tileWeight}, {sand} of sand weighing {sandWeight}, a reinforced slab {slab} thick, and two layers of cement plaster of 2 cm each. Take the finishes as calculated, with no minimum on the roof. The live load on every slab is {live}. An edge column carries {area} of each, and some bending. At the foundation it is {side} square, of concrete with a strength of {fc}. Ignore the weight of beams, columns and walls.',
  },
  'problem.column-in-time.title': { ar: 'عمود مع الزمن', en: 'A column over the years' },
  'problem.column-in-time': {
    ar: 'عمود في الطابق الأرضي من برج في {place} ارتفاعه {height}، ومقطعه مربع ضلعه {side}، ونسبة تسليحه {steel}، ومقاومة بيتونه {fc}. عدد الأسقف فوقه {levels}، ويحمل من كل منها مساحة {area} عليها حمولة طويلة الأمد {sustained}. احسب الإجهاد على كامل مقطع البيتون، واستعمل عامل المرونة الخاص بحساب السهوم. افترض أن الانكماش الأساسي {basic}، وأن $k_c$ يساوي {kc}، و $k_a$ يساوي {ka}، وللزحف والانكماش معاً $k_b$ يساوي {kb}، و $k_d$ يساوي {kd}، و $k_t$ يساوي {kt}.',
    en: 'A ground-floor column of a tower in {place} is {height} high and {side} square, with {steel} of steel and concrete with a strength of {fc}. It carries {area} of each of {levels} slabs, under a sustained load of {sustained}. Take the stress on the gross concrete section, and use the modulus for deflections. Assume that the basic shrinkage is {basic}, $k_c$ is {kc} and $k_a$ is {ka}, and that for both creep and shrinkage $k_b$ is {kb}, $k_d$ is {kd} and $k_t$ is {kt}.',
  },
  'problem.mountain-hotel.title': { ar: 'فندق في صلنفة', en: 'A hotel in Slunfeh' },
  'problem.mountain-hotel': {
    ar: 'يقوم فندق مستطيل المسقط في صلنفة {site}، ويعلو موقعه عن البحر {altitude}. يميل سطحه {slope}. اعتبر واجهته المواجهة للريح مستطيلاً ارتفاعه {height} وعرضه {width}. القص القاعدي من الزلزال {seismic}، وقد حُسب ليُقارَن بقص الرياح مباشرة من دون عوامل أخرى.',
    en: 'A hotel, rectangular in plan, stands in Slunfeh {site}, {altitude} above the sea. Its roof slopes at {slope}. Take the facade that meets the wind as a rectangle {height} high and {width} wide. The earthquake’s base shear is {seismic}, calculated so that it compares directly with the wind’s, with no further factors.',
  },
  'problem.wall-under-earthquake.title': {
    ar: 'جدار قص تحت الزلزال',
    en: 'A shear wall in an earthquake',
  },
  'problem.wall-under-earthquake': {
    ar: 'مبنى في {place} حمولاته الإضافية خفيفة ولا تجمعات عامة فيه. أحد جدران القص فيه طوله {length} وسماكته {thickness}، ونسبة تسليحه المفترضة {ratio}. مقاومة البيتون {fc} وحد الخضوع {fy}. فيه ضغط {dead} من الحمولة الدائمة و {live} من الإضافية، وقوة محورية {seismic} من الزلزال الأفقي، ولا ثلج. العامل $C_a$ يساوي {ca}، وعامل الأهمية {importance}، والعامل $\\rho$ يساوي {rho}. يرافق أكبرَ ضغط عزمٌ مصعّد {moment}. اعتبر اللامركزية التوازنية {balanced}.',
    en: 'A building in {place} has light live loads and no place of public assembly. One of its shear walls is {length} long and {thickness} thick, with a trial steel ratio of {ratio}. The concrete’s strength is {fc} and the steel yields at {fy}. It is compressed by {dead} of dead load and {live} of live load; the horizontal earthquake adds an axial {seismic}, and there is no snow. $C_a$ is {ca}, the importance factor {importance} and $\\rho$ is {rho}. A factored moment of {moment} goes with the greatest compression. Take the balanced eccentricity as {balanced}.',
  },
  'ask.beamDead': {
    ar: 'احسب الحمولة الدائمة على المتر الطولي من الجائز.',
    en: 'Find the dead load per metre of the beam.',
  },
  'ask.beamLive': {
    ar: 'احسب الحمولة الإضافية على المتر الطولي منه.',
    en: 'Find its live load per metre.',
  },
  'ask.columnDead': {
    ar: 'احسب القوة من الحمولة الدائمة عند الأساس.',
    en: 'Find the force from dead load at the foundation.',
  },
  'ask.sustainedStress': {
    ar: 'احسب الإجهاد طويل الأمد في العمود.',
    en: 'Find the sustained stress in the column.',
  },
  'ask.totalShortening': { ar: 'احسب التقاصر الكلي.', en: 'Find the total shortening.' },
  'ask.lateralForce': {
    ar: 'على أي قوة أفقية تصمم المبنى؟',
    en: 'For what horizontal force do you design the building?',
  },
  'ask.arrangement': { ar: 'كيف يُرتَّب التسليح؟', en: 'How is the steel to be arranged?' },
  'option.uniform': { ar: 'موزع بانتظام', en: 'Spread evenly' },
  'option.compression': {
    ar: 'أعمدة مخفية لكبر الضغط',
    en: 'Boundary columns, for heavy compression',
  },
  'option.bending': {
    ar: 'أعمدة مخفية لكبر اللامركزية',
    en: 'Boundary columns, for a large eccentricity',
  },
  'slip.wind-added-to-earthquake': {
    ar: 'جمعت الرياح إلى الزلزال. لا يُفترض وقوعهما معاً، فخذ الأكبر.',
    en: 'You added wind to earthquake. They are never taken to act together: take the larger.',
  },
  'statics.force': { ar: 'القوة في العمود', en: 'Force in the column' },
  'statics.factoredForce': { ar: 'القوة المصعّدة', en: 'Factored force' },
  'statics.slabs': { ar: 'عدد الأسقف', en: 'Number of slabs' },
  'statics.area': { ar: 'مساحة التحميل', en: 'Loaded area' },
  'statics.stress': { ar: 'إجهاد الضغط', en: 'Compressive stress' },
  'statics.side': { ar: 'ضلع المقطع', en: 'Side of the section' },
  'statics.shortening': { ar: 'التقاصر الكلي', en: 'Total shortening' },
  'statics.underLoad': { ar: 'التقاصر تحت الحمولة', en: 'Shortening under load' },
  'statics.byDrying': { ar: 'التقاصر بالانكماش', en: 'Shortening by shrinkage' },
  'statics.staysCompressed': { ar: 'يبقى العمود مضغوطاً', en: 'The column stays in compression' },
  'statics.reachesExact': {
    ar: 'العزم التقريبي لا يقل عن الدقيق',
    en: 'The approximate moment is no less than the exact one',
  },
} satisfies Catalogue;
