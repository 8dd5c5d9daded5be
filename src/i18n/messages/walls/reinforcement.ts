import type { Catalogue } from '../../language.ts';

export default {
  'wall-reinforcement.title': {
    ar: 'تسليح جدار القص وفق الكود',
    en: 'Reinforcing a shear wall to the code',
  },
  'wall-reinforcement.about': {
    ar: 'تسليح منتظم أم أعمدة مخفية؟ وبأي طول وأي نسبة؟',
    en: 'Uniform steel or boundary columns? How long, and with how much steel?',
  },
  'wall.factoredAxial': { ar: 'قوة الضغط المصعّدة', en: 'Factored compression' },
  'wall.factoredMoment': { ar: 'العزم المصعّد', en: 'Factored moment' },
  'wall.trialRatio': { ar: 'نسبة التسليح المنتظم المفترضة', en: 'Trial uniform steel ratio' },
  'wall.wantedLength': {
    ar: 'الطول المرغوب للعمود المخفي',
    en: 'Preferred boundary column length',
  },
  'wall.grossArea': { ar: 'مساحة المقطع الكلية', en: 'Gross area' },
  'wall.maxAxial': { ar: 'القوة الناظمية العظمى', en: 'Axial limit' },
  'wall.axialRatio': { ar: 'نسبة التحميل', en: 'Load ratio' },
  'wall.eccentricity': { ar: 'اللامركزية', en: 'Eccentricity' },
  'wall.balancedEccentricity': { ar: 'اللامركزية التوازنية', en: 'Balanced eccentricity' },
  'wall.balancedDepth': { ar: 'عمق المحور السليم التوازني', en: 'Balanced neutral axis depth' },
  'wall.blockLine': { ar: 'عامل المستطيل قبل تقييده', en: 'Block factor before its limits' },
  'wall.blockFactor': { ar: 'عامل عمق المستطيل المكافئ', en: 'Block depth factor' },
  'wall.blockDepth': { ar: 'عمق المستطيل المكافئ', en: 'Depth of the rectangular block' },
  'wall.minRatio': { ar: 'نسبة التسليح الدنيا', en: 'Minimum steel ratio' },
  'wall.webRatio': { ar: 'نسبة التسليح الموزع المعتمدة', en: 'Distributed steel provided' },
  'wall.webChosen': {
    ar: 'نوزع الأكبر من النسبة المفترضة والنسبة الدنيا',
    en: 'Distribute the greater of the trial and minimum ratios',
  },
  'wall.minBoundaryLength': { ar: 'أقل طول للعمود المخفي', en: 'Least boundary column length' },
  'wall.maxBoundaryLength': { ar: 'أكبر طول للعمود المخفي', en: 'Greatest boundary column length' },
  'wall.boundarySteel': { ar: 'تسليح كل عمود مخفي', en: 'Steel in each boundary column' },
  'wall.momentCapacity': { ar: 'العزم المقاوم', en: 'Moment strength' },
  'wall.capacityFound': {
    ar: 'العزم المقاوم للمقطع المسلح هكذا، عند قوة ناظمية $N_u/\\Omega$',
    en: 'The moment strength of the section so reinforced, at an axial load of $N_u/\\Omega$',
  },
  'wall.designMoment': { ar: 'العزم المقاوم التصميمي', en: 'Design moment strength' },
  'wall.adequate': { ar: 'هل يكفي المقطع؟', en: 'Is the section enough?' },
  'wall.arrangement': { ar: 'التسليح', en: 'Arrangement' },
  'wall.arrangement.uniform': { ar: 'منتظم', en: 'Uniform' },
  'wall.arrangement.compression': { ar: 'أعمدة للضغط', en: 'Columns, for load' },
  'wall.arrangement.bending': { ar: 'أعمدة للعزم', en: 'Columns, for moment' },
  'wall.allowed': { ar: 'القوة لا تتجاوز الحد المسموح', en: 'The load is within the limit' },
  'wall.large': {
    ar: 'اللامركزية كبيرة: نركّز تسليح الشد في عمودين مخفيين',
    en: 'Large eccentricity: gather the tension steel in boundary columns',
  },
  'wall.small': {
    ar: 'اللامركزية صغيرة: القرار لشدة الضغط',
    en: 'Small eccentricity: the axial load decides',
  },
  'wall.heavy': {
    ar: 'الضغط فوق نصف المسموح: يلزم عمودان مخفيان',
    en: 'Above half the load allowed: boundary columns are needed',
  },
  'wall.light': {
    ar: 'الضغط لا يتجاوز نصف المسموح: يكفي تسليح منتظم',
    en: 'No more than half the load allowed: uniform steel will do',
  },
  'wall.columnRatio.least': {
    ar: 'تكفي النسبة الدنيا للعمود المخفي',
    en: 'The column’s minimum ratio is enough',
  },
  'wall.columnRatio.needed': {
    ar: 'أقل نسبة يقاوم بها المقطع العزم',
    en: 'The least ratio with which the section carries the moment',
  },
  'wall.columnRatio.most': {
    ar: 'بلغنا النسبة العظمى للعمود المخفي',
    en: 'The column’s maximum ratio has been reached',
  },
  'wall.strongEnough': { ar: 'المقطع يقاوم العزم', en: 'The section carries the moment' },
  'wall.overloaded': {
    ar: 'القوة أكبر من $(N_u)_{max}$، فلا يجيز الكود هذا المقطع. زد السماكة أو الطول أو مقاومة البيتون.',
    en: 'The load exceeds $(N_u)_{max}$, so the code does not allow this section. Increase the thickness, the length or the concrete strength.',
  },
  'wall.tooWeak': {
    ar: 'هذا التسليح لا يكفي للعزم. زد التسليح الموزع أو كبّر المقطع.',
    en: 'This steel is not enough for the moment. Add distributed steel or enlarge the section.',
  },
  'wall.limitsConflict': {
    ar: 'الجدار أقصر من عشرة أمثال سماكته، فالحد الأدنى $2t$ يتجاوز الحد الأعلى $0.2L$. أخذنا $2t$، والبحث لا يذكر هذه الحالة.',
    en: 'The wall is shorter than ten thicknesses, so the minimum $2t$ exceeds the maximum $0.2L$. We take $2t$; the paper does not cover this case.',
  },
  'wall.tooShortForColumns': {
    ar: 'يلزم عمودان مخفيان، ولا يتسع لهما جدار طوله أربعة أمثال سماكته أو أقل. صمّمه عموداً.',
    en: 'Boundary columns are needed, and a wall no longer than four thicknesses has no room for them. Design it as a column.',
  },
  'wall.noBalance': {
    ar: 'التسليح كثير على هذا البيتون حتى إن الحالة التوازنية تقع في الشد. خفّض النسبة.',
    en: 'There is so much steel for this concrete that the balanced state is in tension. Lower the ratio.',
  },
  'wall.decisionChart': {
    ar: 'مخطط اختيار التسليح، والمسار المتّبع بخط عريض',
    en: 'The decision chart, with the path taken in a heavy line',
  },
  'wall.yes': { ar: 'نعم', en: 'yes' },
  'wall.no': { ar: 'لا', en: 'no' },
  'wall.leaf.uniform': { ar: 'تسليح منتظم', en: 'Uniform steel' },
  'wall.leaf.columns': { ar: 'أعمدة مخفية', en: 'Columns' },
  'wall.leaf.compression': { ar: 'بسبب الضغط', en: 'for the load' },
  'wall.leaf.bending': { ar: 'بسبب العزم', en: 'for the moment' },
  'wall.leaf.none': { ar: 'بلا أعمدة', en: 'no columns' },
  'wall.balancedLine': { ar: 'الخط التوازني $e = e_b$', en: 'The balanced line, $e = e_b$' },
  'wall.layoutColumns': { ar: 'عمودان مخفيان', en: 'Boundary columns' },
  'wall.zonesChart': {
    ar: 'مناطق التسليح الثلاث على مستوي العزم والقوة',
    en: 'The three arrangements on the plane of moment and load',
  },
  'wall.reinforcementOpening': {
    ar: 'مسقطان لجدار واحد: بتسليح منتظم، وبعمودين مخفيين',
    en: 'Two plans of one wall: with uniform steel, and with boundary columns',
  },
} satisfies Catalogue;
