import type { Catalogue } from '../../language.ts';

export default {
  'live-load-reduction.title': {
    ar: 'تخفيض الحمولة الإضافية على عمود',
    en: 'Live-load reduction on a column',
  },
  'live-load-reduction.about': {
    ar: 'اجمع الحمولة الإضافية سقفاً بعد سقف حتى الأساس، مع التخفيض ومن دونه.',
    en: 'Add up the live load floor by floor to the foundation, with and without reduction.',
  },
  'live-load-reduction.levels': { ar: 'عدد الأسقف مع السطح', en: 'Slabs, roof included' },
  'live-load-reduction.roofLive': { ar: 'حمولة السطح', en: 'Roof live load' },
  'live-load-reduction.floorLive': { ar: 'حمولة الطابق المتكرر', en: 'Floor live load' },
  'live-load-reduction.area': { ar: 'مساحة تحميل العمود', en: 'Column’s tributary area' },
  'live-load-reduction.residential': {
    ar: 'البناء سكني بطوابق متكررة',
    en: 'A residential building with typical floors',
  },
  'live-load-reduction.below': { ar: 'ترتيب السقف تحت السطح', en: 'Place below the roof' },
  'live-load-reduction.factorSum': {
    ar: 'مجموع عوامل الأسقف تحت السطح',
    en: 'Sum of the factors below the roof',
  },
  'live-load-reduction.total': { ar: 'عند الأساس', en: 'At the foundation' },
  'live-load-reduction.unreduced': { ar: 'من دون تخفيض', en: 'Without reduction' },
  'live-load-reduction.saving': { ar: 'الوفر', en: 'Saving' },
  'live-load-reduction.reduced': { ar: 'التخفيض مسموح', en: 'Reduction allowed' },
  'live-load-reduction.isResidential': {
    ar: 'البناء سكني، فالتخفيض وارد',
    en: 'The building is residential, so reduction may apply',
  },
  'live-load-reduction.notResidential': {
    ar: 'لا تخفيض: البناء غير سكني، وقد تمتلئ طوابقه كلها معاً',
    en: 'No reduction: the building is not residential, and all its floors may be full at once',
  },
  'live-load-reduction.tallEnough': {
    ar: 'عدد الطوابق أكثر من خمسة',
    en: 'More than five storeys',
  },
  'live-load-reduction.tooLow': {
    ar: 'لا تخفيض: لا يزيد عدد الطوابق على خمسة',
    en: 'No reduction: the building has no more than five storeys',
  },
  'live-load-reduction.figure': {
    ar: 'عمود يخترق الأسقف، وبجانبه القوة المتراكمة فيه مع التخفيض ومن دونه',
    en: 'A column through the floors, beside the force that builds up in it with and without reduction',
  },
  'live-load-reduction.force': { ar: 'القوة في العمود', en: 'Force in the column' },
  'live-load-reduction.takeDown': {
    ar: 'تنزيل الحمولات سقفاً سقفاً',
    en: 'The take-down, slab by slab',
  },
  'live-load-reduction.slab': { ar: 'السقف', en: 'Slab' },
  'live-load-reduction.roof': { ar: 'السطح', en: 'Roof' },
  'live-load-reduction.share': { ar: 'حصته', en: 'Its load' },
  'reduction-factors': { ar: 'نسب تخفيض الحمولة الإضافية', en: 'Live-load reduction factors' },
  'reduction-factors.heading': { ar: 'موقع السقف', en: 'Slab' },
  'reduction-factors.factor': { ar: 'العامل', en: 'Factor' },
  'reduction-factors.roof': { ar: 'السطح', en: 'The roof' },
  'reduction-factors.first': { ar: 'الأول تحت السطح', en: 'First below the roof' },
  'reduction-factors.second': { ar: 'الثاني تحته', en: 'Second below' },
  'reduction-factors.third': { ar: 'الثالث تحته', en: 'Third below' },
  'reduction-factors.fourth': { ar: 'الرابع تحته', en: 'Fourth below' },
  'reduction-factors.fifth': { ar: 'الخامس تحته', en: 'Fifth below' },
  'reduction-factors.lower': { ar: 'السادس وما تحته', en: 'Sixth and lower' },
} satisfies Catalogue;
