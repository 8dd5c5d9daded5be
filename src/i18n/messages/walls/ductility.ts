import type { Catalogue } from '../../language.ts';

export default {
  'wall-ductility.title': { ar: 'مختبر الجدار', en: 'The wall laboratory' },
  'wall-ductility.about': {
    ar: 'منحني العزم والانحناء حتى الانهيار، ومطاوعة الانحناء، ومخطط الترابط، لأي جدار مستطيل.',
    en: 'The moment–curvature curve to failure, the curvature ductility and the interaction diagram of any rectangular wall.',
  },
  'wall.firstYieldCurvature': { ar: 'الانحناء عند أول خضوع', en: 'Curvature at first yield' },
  'wall.firstYieldMoment': { ar: 'العزم عند أول خضوع', en: 'Moment at first yield' },
  'wall.nominalMoment': { ar: 'العزم الاسمي', en: 'Nominal moment' },
  'wall.peakMoment': { ar: 'عزم الذروة', en: 'Peak moment' },
  'wall.yieldCurvature': { ar: 'انحناء الخضوع', en: 'Yield curvature' },
  'wall.ultimateCurvature': { ar: 'الانحناء الحدي', en: 'Ultimate curvature' },
  'wall.ductility': { ar: 'مطاوعة الانحناء', en: 'Curvature ductility' },
  'wall.criterion': { ar: 'تعريف النقطة الحدية', en: 'Ultimate criterion' },
  'wall.criterion.edge-004': {
    ar: 'تشوه الحافة 0.004 أو الفولاذ 0.08',
    en: 'Edge strain 0.004, or steel 0.08',
  },
  'wall.criterion.edge-003': {
    ar: 'تشوه الحافة 0.003 أو الفولاذ 0.08',
    en: 'Edge strain 0.003, or steel 0.08',
  },
  'wall.criterion.drop-95': {
    ar: 'هبوط العزم إلى 95% من ذروته',
    en: 'Moment falls to 95% of its peak',
  },
  'wall.criterion.drop-80': {
    ar: 'هبوط العزم إلى 80% من ذروته',
    en: 'Moment falls to 80% of its peak',
  },
  'wall.criterion.failure': { ar: 'الانهيار التام', en: 'Outright failure' },
  'wall.paperYield': {
    ar: 'ثبّت انحناء الخضوع كما في البحث: $\\varphi_y = 0.0021$',
    en: 'Fix the yield curvature as the paper does: $\\varphi_y = 0.0021$',
  },
  'wall.failure': { ar: 'ما ينهي المنحني', en: 'What ends the curve' },
  'wall.failure.crushing': { ar: 'انسحاق البيتون', en: 'The concrete crushes' },
  'wall.failure.rupture': { ar: 'انقطاع قضيب', en: 'A bar breaks' },
  'wall.failure.collapse': { ar: 'العجز عن حمل القوة الناظمية', en: 'The axial load is lost' },
  'wall.failure.exhaustion': { ar: 'هبوط العزم إلى الصفر', en: 'The moment falls to zero' },
  'wall.cause.concrete': { ar: 'بلغ البيتون حدّه أولاً', en: 'the concrete reaches its limit first' },
  'wall.cause.steel': { ar: 'بلغ الفولاذ حدّه أولاً', en: 'the steel reaches its limit first' },
  'wall.cause.drop': {
    ar: 'هبط العزم إلى الحد المختار',
    en: 'the moment has fallen to the chosen share',
  },
  'wall.cause.crushing': { ar: 'انسحق البيتون', en: 'the concrete has crushed' },
  'wall.cause.rupture': { ar: 'انقطع قضيب', en: 'a bar has broken' },
  'wall.cause.collapse': {
    ar: 'عجز المقطع عن حمل القوة الناظمية',
    en: 'the section can no longer carry its axial load',
  },
  'wall.cause.exhaustion': { ar: 'هبط العزم إلى الصفر', en: 'the moment has fallen to zero' },
  'wall.firstYieldFound': { ar: 'أول خضوع: {cause}', en: 'First yield: {cause}' },
  'wall.nominalFound': { ar: 'النقطة الاسمية: {cause}', en: 'Nominal point: {cause}' },
  'wall.ultimateFound': { ar: 'النقطة الحدية: {cause}', en: 'Ultimate point: {cause}' },
  'wall.yieldFixed': {
    ar: 'قيمة واحدة لكل الجدران، كما في البحث',
    en: 'One value for every wall, as in the paper',
  },
  'wall.noElasticRange': {
    ar: 'هذه القوة وحدها تكاد تستنفد المقطع، فلا مرحلة مرنة تقاس عليها المطاوعة. قرّبها من الصفر أو قوِّ المقطع.',
    en: 'This load alone all but uses up the section, so there is no elastic range to measure ductility against. Bring it nearer to zero, or strengthen the section.',
  },
  'wall.brittle': {
    ar: 'يبلغ المقطع نقطته الحدية والفولاذ المشدود لم يخضع بعد. هذا انهيار هش، مهما كانت قيمة $\\mu_\\varphi$.',
    en: 'The section reaches its ultimate point before the tension steel yields. That is a brittle failure, whatever the value of $\\mu_\\varphi$.',
  },
  'wall.goTo': { ar: 'انتقل إلى نقطة', en: 'Go to a point' },
  'wall.labKey': {
    ar: 'على المنحني: الدوائر لأول خضوع والنقطة الاسمية والذروة والنقطة الحدية، وإشارة الضرب للانهيار. يمتد الشريط المظلل من $\\varphi_y$ إلى $\\varphi_u$. وفي مخططي المقطع يُرسم الضغط إلى أعلى، وللبيتون مقياس إجهاد وللقضبان مقياس آخر.',
    en: 'On the curve, circles mark first yield and the nominal, peak and ultimate points, and the cross marks failure. The shaded band runs from $\\varphi_y$ to $\\varphi_u$. In the section’s diagrams compression is drawn upwards, and the concrete and the bars have stress scales of their own.',
  },
  'wall.pin': { ar: 'ثبّت المنحني للمقارنة', en: 'Pin this curve' },
  'wall.unpin': { ar: 'احذف المنحني {number}', en: 'Remove curve {number}' },
  'wall.pinned': {
    ar: 'المنحني {number}: الطول {length}، القوة {axial}، التسليح {steel}، المطاوعة {ductility}',
    en: 'Curve {number}: length {length}, load {axial}, steel {steel}, ductility {ductility}',
  },
  'wall.pinsFull': {
    ar: 'ثُبّتت أربعة منحنيات. احذف واحداً لتثبّت غيره.',
    en: 'Four curves are pinned. Remove one to pin another.',
  },
  'wall.ductilityOpening': {
    ar: 'جداران لهما المقاومة نفسها: أحدهما يميل ويصمد، والآخر ينكسر',
    en: 'Two walls of the same strength: one leans and holds, the other breaks',
  },
  'wall.ductileWall': { ar: 'مطاوع', en: 'Ductile' },
  'wall.brittleWall': { ar: 'هش', en: 'Brittle' },

  'wall-sway.title': {
    ar: 'من مطاوعة المقطع إلى مطاوعة الجدار',
    en: 'From section ductility to wall ductility',
  },
  'wall-sway.about': {
    ar: 'كم يبقى من مطاوعة الانحناء حين نقيسها بانتقال قمة الجدار.',
    en: 'How much of the curvature ductility is left when it is measured at the top of the wall.',
  },
  'wall.height': { ar: 'ارتفاع الجدار', en: 'Wall height' },
  'wall.hingeLength': { ar: 'طول المفصل اللدن', en: 'Plastic hinge length' },
  'wall.hingeShare': { ar: 'حصة المفصل من الارتفاع', en: 'Hinge’s share of the height' },
  'wall.displacementDuctility': { ar: 'مطاوعة الانتقال', en: 'Displacement ductility' },
  'wall.hinge': { ar: 'المفصل اللدن', en: 'Plastic hinge' },
  'wall.curvatureUp': { ar: 'الانحناء', en: 'Curvature' },
  'wall.hingeTooLong': {
    ar: 'لا يكون المفصل أطول من الجدار.',
    en: 'The hinge cannot be longer than the wall is high.',
  },
  'wall.swayDrawing': {
    ar: 'جدار ظفري عند الخضوع وعند النقطة الحدية، وبجانبه توزع الانحناء على ارتفاعه',
    en: 'A cantilever wall at yield and at the ultimate point, beside the curvature over its height',
  },
} satisfies Catalogue;
