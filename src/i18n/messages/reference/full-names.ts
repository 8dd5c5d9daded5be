import type { Catalogue } from '../../language.ts';

/** Names for the labels that say too little away from their calculator: `full-name.<key>`. */
export default {
  'full-name.layers.designLoad': { ar: 'الحمولة الدائمة المعتمدة', en: 'Dead load adopted' },
  'full-name.layers.finishes': { ar: 'وزن التغطية وحدها', en: 'Weight of the finishes alone' },
  'full-name.occupancies.load': {
    ar: 'الحمولة الإضافية من الجدول',
    en: 'Live load from the table',
  },
  'full-name.reduction-factors.factor': {
    ar: 'عامل الحمولة الإضافية للسقف',
    en: 'Factor on a floor’s live load',
  },
  'full-name.live-load-reduction.unreduced': {
    ar: 'الحمولة الإضافية عند الأساس، دون تخفيض',
    en: 'Live load at the foundation, unreduced',
  },
  'full-name.live-load-reduction.total': {
    ar: 'الحمولة الإضافية عند الأساس، بعد التخفيض',
    en: 'Live load at the foundation, reduced',
  },
  'full-name.live-load-reduction.saving': {
    ar: 'الوفر من تخفيض الحمولة الإضافية',
    en: 'Saving from the live-load reduction',
  },
  'full-name.partition.height': { ar: 'ارتفاع القاطع', en: 'Partition’s height' },
  'full-name.partition.faceWeight': {
    ar: 'وزن المتر المربع من وجه القاطع',
    en: 'Partition’s weight per area of its face',
  },
  'full-name.partition.lineLoad': { ar: 'الحمولة الخطية للقاطع', en: 'Partition’s line load' },
  'full-name.wind.overturning': { ar: 'عزم الانقلاب', en: 'Overturning moment' },
  'full-name.wind.threeSecondGust': {
    ar: 'سرعة الهبة في الطريقة الثانية للرياح',
    en: 'Gust speed for the second wind method',
  },
  'full-name.snow.flatLoad': { ar: 'حمولة الثلج على سطح أفقي', en: 'Snow load on a flat roof' },
  'full-name.snow.load': {
    ar: 'حمولة الثلج على السطح بحسب ميله',
    en: 'Snow load on a roof, for its pitch',
  },
  'full-name.joint-spacings.spacing': {
    ar: 'التباعد الأعظمي بين الفواصل',
    en: 'Greatest spacing of joints',
  },
  'full-name.expansion-joints.blocks': { ar: 'عدد الكتل', en: 'Number of blocks' },
  'full-name.expansion-joints.joints': { ar: 'عدد الفواصل', en: 'Number of joints' },
  'full-name.construction-stage.duringCasting': {
    ar: 'حمولة البلاطة يوم الصب',
    en: 'Slab’s load on casting day',
  },
  'full-name.construction-stage.inService': {
    ar: 'حمولة البلاطة في الاستثمار',
    en: 'Slab’s load in service',
  },
  'full-name.construction-stage.ratio': {
    ar: 'نسبة حمولة الصب إلى حمولة الاستثمار',
    en: 'Casting load over service load',
  },
  'full-name.lateral-action.design': {
    ar: 'الأثر المعتمد من الرياح والزلزال',
    en: 'Effect adopted, of wind and earthquake',
  },
  'full-name.elastic-moduli.instant': {
    ar: 'عامل المرونة اللحظي',
    en: 'Instant modulus of elasticity',
  },
  'full-name.elastic-moduli.deflection': {
    ar: 'عامل المرونة لحساب السهم',
    en: 'Modulus of elasticity for deflection',
  },
  'full-name.elastic-moduli.longTerm': {
    ar: 'عامل المرونة طويل الأمد',
    en: 'Long-term modulus of elasticity',
  },
  'full-name.torsion-constant.short': { ar: 'البعد الأصغر للمقطع', en: 'Section’s shorter side' },
  'full-name.torsion-constant.long': { ar: 'البعد الأكبر للمقطع', en: 'Section’s longer side' },
  'full-name.combinations.max': { ar: 'أكبر قيم التراكيب', en: 'Greatest of the combinations' },
  'full-name.combinations.min': { ar: 'أصغر قيم التراكيب', en: 'Least of the combinations' },
  'full-name.footing.limit': {
    ar: 'حد إجهاد التربة مع الأفعال المصعّدة',
    en: 'Soil pressure limit under factored actions',
  },
  'full-name.allowable-stress.increase': {
    ar: 'زيادة الإجهاد المسموح',
    en: 'Increase in allowable stress',
  },
  'full-name.allowable-stress.limit': {
    ar: 'الإجهاد المسموح بعد الزيادة',
    en: 'Raised allowable stress',
  },
  'full-name.direction-combination.percentageRule': {
    ar: 'أثر الاتجاهين معاً بقاعدة النسبة',
    en: 'Effect of both directions, by the percentage rule',
  },
  'full-name.member-stiffness.factor': {
    ar: 'النسبة الباقية من عزم العطالة',
    en: 'Share of the second moment kept',
  },
  'full-name.beam.dead': { ar: 'الحمولة الدائمة المصعّدة', en: 'Factored dead load' },
  'full-name.beam.live': { ar: 'الحمولة الإضافية المصعّدة', en: 'Factored live load' },
  'full-name.redistribution.spanMoment': {
    ar: 'عزم المجاز بعد إعادة التوزيع',
    en: 'Span moment after redistribution',
  },
  'full-name.redistribution.supportMoment': {
    ar: 'عزم المسند بعد التخفيض',
    en: 'Reduced support moment',
  },
  'full-name.beam-coefficients.shorter': {
    ar: 'أقصر المجازين المتجاورين',
    en: 'Shorter of two adjacent spans',
  },
  'full-name.beam-coefficients.factoredLive': {
    ar: 'الإضافية لا تتجاوز ضعفي الدائمة، بعد التصعيد',
    en: 'The live load is at most twice the dead load, after factoring',
  },
  'full-name.wall.printedStrength': { ar: 'عزم الذروة', en: 'Peak moment' },
  'full-name.wall.printedYield': { ar: 'انحناء الخضوع', en: 'Yield curvature' },
  'full-name.wall.printedUltimate': { ar: 'الانحناء الحدي', en: 'Ultimate curvature' },
  'full-name.wall.printedDuctility': { ar: 'مطاوعة الانحناء', en: 'Curvature ductility' },
} satisfies Catalogue;
