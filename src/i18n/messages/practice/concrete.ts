import type { Catalogue } from '../../language.ts';

export default {
  'problem.which-modulus.title': { ar: 'أي عامل مرونة؟', en: 'Which modulus?' },
  'problem.which-modulus': {
    ar: 'مقاومة البيتون في جائز مكتبة في {place} {fc}، وإجهاد الضغط في أحد أليافه {stress}. {purpose}',
    en: 'The concrete of a library beam in {place} has a strength of {fc}, and one of its fibres is at a compressive stress of {stress}. {purpose}',
  },
  'purpose.instant': {
    ar: 'المطلوب استجابته اللحظية لحمولة قصيرة الأمد.',
    en: 'You need its instantaneous response to a brief load.',
  },
  'purpose.deflection': {
    ar: 'المطلوب القيم التي تدخل في حساب سهمه.',
    en: 'You need the values that go into calculating its deflection.',
  },
  'purpose.longTerm': {
    ar: 'المطلوب استجابته لحمولة طويلة الأمد، وليس فيه تسليح ضغط.',
    en: 'You need its response to a long-lasting load, and it has no compression steel.',
  },
  'problem.poisson-and-shear.title': {
    ar: 'عامل بواسون وعامل القص',
    en: 'Poisson’s ratio and the shear modulus',
  },
  'problem.poisson-and-shear': {
    ar: 'تُضغط أسطوانة بيتونية في مخبر للمواد في {place} بإجهاد {stress}. عامل مرونة بيتونها {modulus} وعامل بواسون {poisson}. أعط التشوهات بقيمها المطلقة.',
    en: 'A concrete cylinder in a materials laboratory in {place} is compressed to {stress}. Its modulus of elasticity is {modulus} and its Poisson’s ratio {poisson}. Give strains as magnitudes.',
  },
  'problem.torsion-of-a-beam.title': { ar: 'ثابت الفتل', en: 'The torsion constant' },
  'problem.torsion-of-a-beam': {
    ar: 'يتعرض جائز طرفي يحمل شرفة في {place} للفتل. مقطعه مستطيل عرضه {width} وارتفاعه {depth}.',
    en: 'An edge beam that carries a balcony in {place} is twisted by it. Its section is a rectangle {width} wide and {depth} deep.',
  },
  'problem.thermal-movement.title': { ar: 'تمدد حر', en: 'Free expansion' },
  'problem.thermal-movement': {
    ar: 'بلاطة مظلة في محطة حافلات في {place} طولها {length}، وهي حرة الانزلاق على مساندها. تصلّبت وحرارتها {cast}، وتبلغ في الصيف {hottest}. نوع الحصويات غير معروف.',
    en: 'The canopy slab of a bus station in {place} is {length} long and free to slide on its bearings. It hardened at {cast} and reaches {hottest} in summer. The kind of aggregate is not known.',
  },
  'problem.thermal-restraint.title': {
    ar: 'جائز ممنوع من التقلص',
    en: 'A beam that cannot shorten',
  },
  'problem.thermal-restraint': {
    ar: 'يصل جائز طوله {length} بين نواتين صلبتين في مبنى في {place}، فلا يستطيع أن يتقلص. تهبط حرارته {drop}. اعتبر عامل المرونة {modulus} ومقاومة الشد {tensile}، ونوع الحصويات غير معروف. الضغط موجب والشد سالب.',
    en: 'A beam {length} long joins two stiff cores of a building in {place}, so it cannot shorten. It cools by {drop}. Take the modulus as {modulus} and the tensile strength as {tensile}; the aggregate is not known. Compression is positive and tension negative.',
  },
  'problem.drying-size.title': { ar: 'السمك الافتراضي', en: 'Notional thickness' },
  'problem.drying-size': {
    ar: 'عمود في مرآب مفتوح في {place} مقطعه مستطيل عرضه {width} وطوله {depth}، وأوجهه الأربعة معرضة للهواء.',
    en: 'A column in an open car park in {place} has a rectangular section, {width} by {depth}. All four faces are open to the air.',
  },
  'problem.shrinkage-shortening.title': { ar: 'انكماش جائز', en: 'Shrinkage of a beam' },
  'problem.shrinkage-shortening': {
    ar: 'جائز في سوق مسقوف في {place} طوله {length} ونسبة تسليحه {steel}، وهو حر في أن يقصر. افترض قراءات المخططات الآتية: الانكماش الأساسي {basic}، والعامل $k_b$ يساوي {kb}، والعامل $k_d$ يساوي {kd}، والعامل $k_t$ يساوي {kt}.',
    en: 'A beam in a covered market in {place} is {length} long, has {steel} of steel and is free to shorten. Assume these chart readings: the basic shrinkage is {basic}, $k_b$ is {kb}, $k_d$ is {kd} and $k_t$ is {kt}.',
  },
  'problem.creep-column.title': { ar: 'عمود يزحف', en: 'A column that creeps' },
  'problem.creep-column': {
    ar: 'عمود في بهو فندق في {place} ارتفاعه {height} ومقاومة بيتونه {fc}، يحمل إجهاداً دائماً {stress}. أهمل الانكماش، واستعمل عامل المرونة الخاص بحساب السهوم. افترض قراءات المخططات الآتية: $k_c$ يساوي {kc}، و $k_a$ يساوي {ka}، و $k_b$ يساوي {kb}، و $k_d$ يساوي {kd}، و $k_t$ يساوي {kt}.',
    en: 'A column in a hotel lobby in {place} is {height} high, of concrete with a strength of {fc}, under a sustained stress of {stress}. Ignore shrinkage, and use the modulus for deflections. Assume these chart readings: $k_c$ is {kc}, $k_a$ is {ka}, $k_b$ is {kb}, $k_d$ is {kd} and $k_t$ is {kt}.',
  },
  'ask.fittingModulus': {
    ar: 'احسب عامل المرونة المناسب لهذه الحالة.',
    en: 'Find the modulus of elasticity that suits this case.',
  },
  'ask.strain': {
    ar: 'احسب التشوه في اتجاه الإجهاد.',
    en: 'Find the strain in the direction of the stress.',
  },
  'ask.lateralStrain': { ar: 'احسب التشوه العرضاني.', en: 'Find the lateral strain.' },
  'ask.shearModulus': {
    ar: 'احسب عامل القص من عامل بواسون.',
    en: 'Find the shear modulus from Poisson’s ratio.',
  },
  'ask.torsionConstant': {
    ar: 'احسب ثابت الفتل للمقطع.',
    en: 'Find the section’s torsion constant.',
  },
  'ask.thermalStrain': { ar: 'احسب التشوه الحراري.', en: 'Find the thermal strain.' },
  'ask.movement': { ar: 'كم تستطيل البلاطة؟', en: 'How much longer does the slab become?' },
  'ask.thermalStress': {
    ar: 'احسب الإجهاد المتولد بفرض بقاء البيتون مرناً، مع إشارته.',
    en: 'Find the stress, with its sign, supposing that the concrete stays elastic.',
  },
  'ask.cracks': { ar: 'هل يتشقق؟', en: 'Does it crack?' },
  'ask.notionalThickness': {
    ar: 'احسب السمك الافتراضي الذي تدخل به مخططات الانكماش.',
    en: 'Find the notional thickness with which to enter the shrinkage charts.',
  },
  'ask.steelFactor': { ar: 'احسب عامل التسليح.', en: 'Find the steel factor.' },
  'ask.shrinkageStrain': { ar: 'احسب تشوه الانكماش.', en: 'Find the shrinkage strain.' },
  'ask.shrinkageShortening': {
    ar: 'احسب التقاصر الناتج عن الانكماش.',
    en: 'Find the shortening due to shrinkage.',
  },
  'ask.elasticStrain': { ar: 'احسب التشوه المرن.', en: 'Find the elastic strain.' },
  'ask.creepCoefficient': { ar: 'احسب عامل الزحف.', en: 'Find the creep coefficient.' },
  'ask.totalStrain': {
    ar: 'احسب التشوه الكلي، المرن مع الزحف.',
    en: 'Find the total strain: elastic plus creep.',
  },
  'ask.creepShortening': {
    ar: 'احسب تقاصر العمود تحت الحمولة، المرن مع الزحف.',
    en: 'Find how much the load shortens the column, creep included.',
  },
  'slip.instant-modulus-used': {
    ar: 'استعملت عامل المرونة اللحظي، وليس هو المطلوب هنا. لكل غرض عامله.',
    en: 'You used the instantaneous modulus, which is not the one for this case. Each purpose has its own.',
  },
  'slip.deflection-modulus-used': {
    ar: 'استعملت عامل المرونة الخاص بحساب السهوم، وليس هو المطلوب هنا.',
    en: 'You used the modulus for deflections, which is not the one for this case.',
  },
  'slip.long-term-modulus-used': {
    ar: 'استعملت عامل المرونة طويل الأمد. أثر الزحف داخل فيه، فلا يصلح هنا.',
    en: 'You used the long-term modulus. It already contains creep, so it does not fit here.',
  },
  'slip.two-left-out': {
    ar: 'سقط العدد 2 من مقام علاقة عامل القص.',
    en: 'The 2 is missing from the denominator of the shear modulus.',
  },
  'slip.polar-moment': {
    ar: 'هذا عزم العطالة القطبي، ولا يساوي ثابت الفتل إلا في المقطع الدائري.',
    en: 'That is the polar second moment of area, which equals the torsion constant only for a circle.',
  },
  'slip.torsion-bracket-left-out': {
    ar: 'سقط القوس الأول من العلاقة، وهو الذي يراعي نسبة الضلعين.',
    en: 'You left out the formula’s first bracket, which allows for the ratio of the sides.',
  },
  'slip.temperature-for-change': {
    ar: 'استعملت درجة الحرارة نفسها. التشوه يتبع فرق الحرارة عن يوم التصلب.',
    en: 'You used the temperature itself. The strain follows the change since the concrete hardened.',
  },
  'slip.whole-perimeter': {
    ar: 'قسمت المساحة على المحيط كله، والقسمة على نصفه.',
    en: 'You divided the area by the whole perimeter. It is divided by half of it.',
  },
  'slip.percent-for-ratio': {
    ar: 'عوّضت نسبة التسليح كما كُتبت بالمئة. اقسمها على 100 أولاً.',
    en: 'You put the steel in as a percentage. Divide it by 100 first.',
  },
  'slip.steel-factor-left-out': {
    ar: 'سقط عامل التسليح $k_p$. الفولاذ يقاوم الانكماش فيقلله.',
    en: 'The steel factor $k_p$ is missing. The bars resist shrinkage and lessen it.',
  },
  'slip.creep-alone': {
    ar: 'هذا نصيب الزحف وحده. أضف إليه النصيب المرن: $1 + \\phi$.',
    en: 'That is the creep alone. Add the elastic share to it: $1 + \\phi$.',
  },
  'slip.creep-left-out': {
    ar: 'هذا النصيب المرن وحده، من دون الزحف.',
    en: 'That is the elastic share alone, with no creep.',
  },
  'problem.eurocode-creep-coefficient.title': {
    ar: 'عامل الزحف في الكود الأوروبي',
    en: 'The creep coefficient by Eurocode 2',
  },
  'problem.eurocode-creep-coefficient': {
    ar: 'عمود في مشروع في {place} يُدرس وفق الكود الأوروبي Eurocode 2، لا الكود السوري. مقاومة بيتونه المميزة {fc} وسمكه الافتراضي {notionalSize}، ورطوبة الهواء حوله {humidity}. عمره بالأيام {loadingAge} عند تحميله، و {age} الآن.',
    en: 'A column of a project in {place} is being checked to Eurocode 2, not to the Syrian code. Its characteristic strength is {fc} and its notional size {notionalSize}, in air of {humidity} humidity. It was loaded at {loadingAge} days and is now {age} days old.',
  },
  'ask.humidityFactor': { ar: 'احسب عامل الرطوبة.', en: 'Find the humidity factor.' },
  'ask.finalCreep': { ar: 'احسب عامل الزحف النهائي.', en: 'Find the final creep coefficient.' },
  'ask.creepAtAge': {
    ar: 'احسب عامل الزحف في عمره الحالي.',
    en: 'Find the creep coefficient at its present age.',
  },
  'slip.characteristic-for-mean': {
    ar: 'عوّضت بالمقاومة المميزة، والعلاقة تطلب المقاومة الوسطية $f_{cm}$.',
    en: 'You put in the characteristic strength. The formula wants the mean strength, $f_{cm}$.',
  },
} satisfies Catalogue;
