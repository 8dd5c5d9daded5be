import type { Catalogue } from '../../language.ts';

export default {
  'problem.wind-speed.title': {
    ar: 'من الهبة إلى الضغط الديناميكي',
    en: 'From the gust to the dynamic pressure',
  },
  'problem.wind-speed': {
    ar: 'سرعة الهبة المميزة في موقع سكن جامعي على أطراف البادية {gust}. ارتفاع المبنى {height} وعرض واجهته المواجهة للريح {width}.',
    en: 'The characteristic gust at the site of a student hostel on the edge of the Syrian steppe is {gust}. The building is {height} high, and the facade that meets the wind is {width} wide.',
  },
  'problem.wind-pressure.title': {
    ar: 'ضغط الرياح عند قمة مبنى',
    en: 'Wind pressure at the top of a building',
  },
  'problem.wind-pressure': {
    ar: 'يقوم مبنى سكني مستطيل المسقط قرب {place}، {site}. ارتفاعه {height} وعرض واجهته المواجهة للريح {width}.',
    en: 'A block of flats, rectangular in plan, stands near {place}, {site}. It is {height} high, and the facade that meets the wind is {width} wide.',
  },
  'problem.wind-polygon.title': { ar: 'الرياح على صومعة مضلعة', en: 'Wind on a polygonal silo' },
  'problem.wind-polygon': {
    ar: 'تقوم صومعة حبوب قرب {place}، {site}. مسقطها مضلع منتظم عدد أضلاعه {sides}، وارتفاعها {height} وعرضها {width}.',
    en: 'A grain silo stands near {place}, {site}. Its plan is a regular polygon of {sides} sides. It is {height} high and {width} wide.',
  },
  'problem.wind-overturning.title': {
    ar: 'القص القاعدي وعزم الانقلاب',
    en: 'Base shear and overturning',
  },
  'problem.wind-overturning': {
    ar: 'تقوم مدرسة من طابقين قرب {place}، {site}. مسقطها مستطيل، وارتفاعها {height}، وعرض واجهتها المواجهة للريح {width}.',
    en: 'A two-storey school stands near {place}, {site}. It is rectangular in plan and {height} high, and the facade that meets the wind is {width} wide.',
  },
  'problem.snow-roof.title': { ar: 'الثلج على سطح مائل', en: 'Snow on a pitched roof' },
  'problem.snow-roof': {
    ar: 'صالة في {place} تعلو عن سطح البحر {altitude}. يميل سطحها {slope}، وتحمله إطارات تتباعد {spacing}.',
    en: 'A hall in {place} stands {altitude} above sea level. Its roof slopes at {slope} and rests on frames {spacing} apart.',
  },
  'problem.snow-and-ice.title': { ar: 'ثلج فوق جليد', en: 'Snow over ice' },
  'problem.snow-and-ice': {
    ar: 'بعد عاصفة في {place} قيس على سطح مستوصف ثلج سماكته {depth} ووزنه الحجمي {unitWeight}، وتحته جليد سماكته {ice} ووزنه الحجمي {iceWeight}.',
    en: 'After a storm in {place}, the roof of a clinic is found to carry {depth} of snow weighing {unitWeight}, over {ice} of ice weighing {iceWeight}.',
  },
  'problem.joint-layout.title': { ar: 'توزيع فواصل التمدد', en: 'Laying out expansion joints' },
  'problem.joint-layout': {
    ar: 'طول مبنى كلية في {place} {length}، واعتبر المناخ هناك من الصنف «{climate}». يراد تقسيمه إلى كتل متساوية تغني عن حساب أثر الحرارة والانكماش.',
    en: 'A faculty building in {place} is {length} long; take the climate as {climate}. It is to be cut into equal blocks, so that temperature and shrinkage need not be calculated.',
  },
  'problem.casting-day.title': { ar: 'يوم الصب', en: 'The day of the pour' },
  'problem.casting-day': {
    ar: 'في ورشة في {place} سماكة كل بلاطة {thickness}، وكل بلاطة متصلبة تحمل وزنها. تُصب بلاطة جديدة، فتوزع الدعائم حمولتها بالتساوي على $n$ من البلاطات تحتها، و $n$ هنا يساوي {sharing}. وزن القالب والعمال {siteLoad}. أما في الاستثمار فتحمل البلاطة فوق وزنها {laterLoad}.',
    en: 'On a site in {place}, every slab is {thickness} thick and, once hardened, carries its own weight. A new one is cast, and props spread its load equally over $n$ of the slabs below; here $n$ is {sharing}. Formwork and workers weigh {siteLoad}. In service, a slab carries {laterLoad} besides its own weight.',
  },
  'ask.designSpeed': { ar: 'احسب سرعة الرياح التصميمية.', en: 'Find the design wind speed.' },
  'ask.dynamicPressure': { ar: 'احسب الضغط الديناميكي.', en: 'Find the dynamic pressure.' },
  'ask.heightFactor': {
    ar: 'احسب عامل العلو عند القمة.',
    en: 'Find the height factor at the top.',
  },
  'ask.topPressure': {
    ar: 'احسب الضغط الكلي المكافئ عند القمة.',
    en: 'Find the total equivalent pressure at the top.',
  },
  'ask.shapeFactor': { ar: 'احسب عامل السطح.', en: 'Find the shape factor.' },
  'ask.facadePressure': {
    ar: 'احسب الضغط الكلي المكافئ على الواجهة.',
    en: 'Find the total equivalent pressure on the facade.',
  },
  'ask.baseShear': { ar: 'احسب قوة القص عند القاعدة.', en: 'Find the shear at the base.' },
  'ask.overturning': {
    ar: 'احسب عزم الانقلاب حول منسوب الأرض.',
    en: 'Find the overturning moment about the ground.',
  },
  'ask.flatSnow': {
    ar: 'احسب حمولة الثلج على سطح أفقي في هذا الموقع.',
    en: 'Find the snow load on a flat roof at this site.',
  },
  'ask.roofSnow': { ar: 'احسب حمولة الثلج على هذا السطح.', en: 'Find the snow load on this roof.' },
  'ask.frameSnow': {
    ar: 'كم يحمل إطار داخلي من الثلج في كل متر من مسقطه الأفقي؟',
    en: 'How much snow does an interior frame carry per metre on plan?',
  },
  'ask.snowAndIce': {
    ar: 'احسب حمولتهما على المتر المربع.',
    en: 'Find their load per square metre.',
  },
  'ask.jointSpacing': {
    ar: 'ما أكبر تباعد مسموح بين الفواصل؟',
    en: 'What is the greatest spacing allowed between joints?',
  },
  'ask.joints': {
    ar: 'ما أقل عدد يلزم من الفواصل؟',
    en: 'What is the least number of joints needed?',
  },
  'ask.blockLength': { ar: 'احسب طول الكتلة الواحدة.', en: 'Find the length of one block.' },
  'ask.castingLoad': {
    ar: 'احسب كامل الحمولة على بلاطة حاملة يوم الصب.',
    en: 'Find the whole load on a supporting slab on the day of the pour.',
  },
  'ask.serviceLoad': {
    ar: 'احسب كامل حمولتها في الاستثمار.',
    en: 'Find its whole load in service.',
  },
  'ask.worseStage': {
    ar: 'أي المرحلتين أثقل على البلاطة؟',
    en: 'Which stage is harder on the slab?',
  },
  'option.casting': { ar: 'يوم الصب', en: 'The pour' },
  'option.service': { ar: 'الاستثمار', en: 'Service' },
  'slip.gust-not-reduced': {
    ar: 'استعملت $V_k$ كما هي. الهبة لا تضرب واجهة كبيرة كلها معاً، فتُخفَّض بحسب البعد الأكبر للواجهة.',
    en: 'You used $V_k$ as it stands. A gust does not strike the whole of a large facade at once, so it is reduced by the facade’s larger dimension.',
  },
  'slip.wrong-facade-row': {
    ar: 'خفّضت الهبة بعامل السطر الآخر. يحدد العاملَ أكبرُ بعدَي الواجهة، ارتفاعاً كان أم عرضاً.',
    en: 'You reduced the gust by the other row’s divisor. The larger of the facade’s height and width picks the row.',
  },
  'slip.speed-not-squared': { ar: 'نسيت تربيع السرعة.', en: 'You did not square the speed.' },
  'slip.shape-factor-left-out': {
    ar: 'سقط عامل السطح $\\alpha_0$ من الجداء.',
    en: 'The shape factor $\\alpha_0$ is missing from the product.',
  },
  'slip.site-factor-left-out': {
    ar: 'سقط عامل الموقع $K_s$. اقرأ وصف الموقع في نص المسألة.',
    en: 'The site factor $K_s$ is missing. Read how the problem describes the site.',
  },
  'slip.height-factor-left-out': {
    ar: 'هذا ضغط الأمتار العشرة الأولى. اضربه بعامل العلو $K_h$.',
    en: 'That is the pressure over the lowest ten metres. Multiply it by the height factor $K_h$.',
  },
  'slip.taken-as-rectangle': {
    ar: 'أخذت عامل السطح للمستطيل. الريح تنساب حول المضلع أسهل، وعامله يتبع عدد أضلاعه.',
    en: 'You took a rectangle’s shape factor. Wind slips more easily round a polygon, whose factor depends on its number of sides.',
  },
  'slip.height-formula-below-ten': {
    ar: 'طبّقت علاقة $K_h$ تحت عشرة أمتار، وهو هناك يساوي الواحد.',
    en: 'You used the formula for $K_h$ below ten metres, where it is simply one.',
  },
  'slip.full-lever-arm': {
    ar: 'أخذت الارتفاع كله ذراعاً. محصلة الضغط المنتظم تقع في منتصفه.',
    en: 'You took the full height as the lever arm. The resultant of a uniform pressure acts halfway up.',
  },
  'slip.wrong-altitude-band': {
    ar: 'هذه علاقة مجال آخر من الجدول 6-8. انظر في أي مجال يقع علو الموقع.',
    en: 'That formula belongs to another band of Table 6-8. See which band holds the site’s altitude.',
  },
  'slip.slope-ignored': {
    ar: 'لم تخفّض الحمولة للميل، والسطح أشد ميلاً من 25°.',
    en: 'You made no reduction for the slope, and this roof is steeper than 25°.',
  },
  'slip.ice-left-out': {
    ar: 'هذا وزن الثلج وحده. أضف الجليد الذي تحته.',
    en: 'That is the snow alone. Add the ice beneath it.',
  },
  'slip.blocks-rounded-down': {
    ar: 'قرّبت عدد الكتل إلى الأدنى، فصارت الكتلة أطول من المسموح.',
    en: 'You rounded the number of blocks down, which leaves each one too long.',
  },
  'slip.blocks-for-joints': {
    ar: 'هذا عدد الكتل. الفواصل بينها أقل بواحد.',
    en: 'That is the number of blocks. The joints between them are one fewer.',
  },
  'slip.own-weight-left-out': {
    ar: 'هذه حصتها من الصبة فقط. البلاطة تحمل وزنها أيضاً.',
    en: 'That is only its share of the pour. The slab carries its own weight too.',
  },
} satisfies Catalogue;
