import type { Catalogue } from '../../language.ts';

export default {
  'footing.title': { ar: 'إجهاد التربة تحت أساس', en: 'Soil pressure under a footing' },
  'footing.about': {
    ar: 'الإجهاد تحت أساس مستطيل من أفعال زلزالية مصعّدة، والرفع، والحد المسموح.',
    en: 'The pressure under a rectangular footing from factored seismic actions, uplift, and the limit.',
  },
  'footing.axial': { ar: 'القوة الناظمية المصعّدة', en: 'Factored axial force' },
  'footing.moment': { ar: 'العزم المصعّد', en: 'Factored moment' },
  'footing.length': { ar: 'طول الأساس باتجاه العزم', en: 'Length, along the moment' },
  'footing.width': { ar: 'عرض الأساس', en: 'Width' },
  'footing.allowable': {
    ar: 'الإجهاد المسموح في تقرير التربة',
    en: 'Allowable pressure in the soil report',
  },
  'footing.interpolate': {
    ar: 'خذ عاملاً متوسطاً بحسب نسبة الإجهادين',
    en: 'Interpolate the factor by the pressure ratio',
  },
  'footing.eccentricity': { ar: 'اللامركزية', en: 'Eccentricity' },
  'footing.contactLength': { ar: 'طول التماس', en: 'Contact length' },
  'footing.maxStress': { ar: 'الإجهاد الأكبر', en: 'Peak pressure' },
  'footing.minStress': { ar: 'الإجهاد الأصغر', en: 'Least pressure' },
  'footing.meanStress': { ar: 'الإجهاد الوسطي', en: 'Mean pressure' },
  'footing.ratio': { ar: 'نسبة الإجهادين', en: 'Pressure ratio' },
  'footing.factor': { ar: 'عامل زيادة الإجهاد المسموح', en: 'Factor on the allowable pressure' },
  'footing.limit': { ar: 'الحد المسموح', en: 'Limit' },
  'footing.accepted': { ar: 'مقبول', en: 'Accepted' },
  'footing.check': { ar: 'التربة تتحمل الإجهاد الأكبر', en: 'The soil carries the peak pressure' },
  'footing.inKern': {
    ar: 'المحصلة داخل النواة، فالقاعدة كلها مضغوطة',
    en: 'The resultant is inside the kern, so the whole base bears',
  },
  'footing.beyondKern': {
    ar: 'المحصلة على حد النواة أو خارجها، فنحذف الجزء المشدود',
    en: 'The resultant is at or beyond the kern’s edge, so any part in tension is left out',
  },
  'footing.outsideBase': {
    ar: 'اللامركزية {e} تبلغ نصف طول الأساس {half} أو تتجاوزه، فلا تقع المحصلة داخل القاعدة وينقلب الأساس. أنقص العزم أو أطل الأساس.',
    en: 'The eccentricity, {e}, reaches or passes half the length, {half}. The resultant is not inside the base, so the footing overturns. Reduce the moment or lengthen the footing.',
  },
  'footing.mostlyLifted': {
    ar: 'ارتفع أكثر من نصف القاعدة عن التربة. لا تضع المحاضرة حداً لذلك، لكن تحقق من الانقلاب.',
    en: 'More than half the base has lifted. The lecture sets no limit on this, but check overturning.',
  },
  'footing.figure': {
    ar: 'أساس تحت قوة لامركزية تُسحب، ومخطط إجهاد التربة تحته',
    en: 'A footing under an eccentric force that can be dragged, and the soil pressure beneath it',
  },
  'footing.kern': { ar: 'النواة', en: 'Kern' },
  'footing.lifted': { ar: 'رفع', en: 'Uplift' },
  'footing.chart': {
    ar: 'الإجهادان الطرفيان والحد المسموح بدلالة اللامركزية',
    en: 'The edge pressures and the limit against the eccentricity',
  },
  'footing.stress': { ar: 'إجهاد التربة', en: 'Soil pressure' },
  'footing.opening': {
    ar: 'ثلاثة أساسات تحتها إجهاد قريب من المنتظم، ثم خطي، ثم مثلثي مع رفع',
    en: 'Three footings: nearly uniform pressure, linear pressure, and a triangle with uplift',
  },
  'soil-stress-factors': {
    ar: 'زيادة إجهاد التربة المسموح مع الأفعال المصعّدة',
    en: 'Increase in allowable soil pressure under factored actions',
  },
  'soil-stress-factors.heading': { ar: 'توزع الإجهاد', en: 'Pressure distribution' },
  'soil-stress-factors.near-uniform': { ar: 'منتظم أو قريب منه', en: 'Uniform, or nearly' },
  'soil-stress-factors.linear': { ar: 'خطي', en: 'Linear' },
  'soil-stress-factors.uplift': { ar: 'مع رفع', en: 'With uplift' },
  'soil-stress-factors.note.ratio': {
    ar: 'حيث $r = \\sigma_{max}/\\sigma_{min}$',
    en: 'where $r = \\sigma_{max}/\\sigma_{min}$',
  },
  'soil-stress-factors.note.uplift': {
    ar: 'بعد حذف الجزء المشدود',
    en: 'once the part in tension is left out',
  },
} satisfies Catalogue;
