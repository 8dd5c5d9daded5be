import type { Catalogue } from '../../language.ts';

export default {
  'creep.title': { ar: 'زحف عنصر مضغوط', en: 'Creep of a member in compression' },
  'creep.about': {
    ar: 'عامل الزحف من قراءات المخططات، ثم تقاصر العمود تحت حمولة طويلة الأمد.',
    en: 'The creep coefficient from chart readings, then a column’s shortening under sustained load.',
  },
  'creep.kc': { ar: 'عامل الرطوبة (الشكل 6-7)', en: 'Humidity factor (Figure 6-7)' },
  'creep.ka': { ar: 'عامل عمر التحميل (الشكل 6-8)', en: 'Loading-age factor (Figure 6-8)' },
  'creep.coefficient': { ar: 'عامل الزحف', en: 'Creep coefficient' },
  'creep.creepStrain': { ar: 'تشوه الزحف', en: 'Creep strain' },
  'creep.totalStrain': { ar: 'التشوه الكلي', en: 'Total strain' },
  'creep.shortening': { ar: 'التقاصر الكلي', en: 'Total shortening' },
  'creep.linear': { ar: 'الزحف يتناسب مع الإجهاد', en: 'Creep is proportional to stress' },
  'creep.notLinear': {
    ar: 'الإجهاد أكبر من نصف المقاومة، فلا تصح هذه الطريقة. الزحف الحقيقي أكبر من المحسوب.',
    en: 'The stress is above half the strength, so this method does not apply. The real creep is larger than this.',
  },
  'creep.example': { ar: 'عمود المحاضرة', en: 'The lecture’s column' },
  'creep.atHumidity': { ar: 'رطوبة {humidity}', en: 'Humidity {humidity}' },
  'creep.figure': {
    ar: 'العمود قبل التحميل، ولحظة التحميل، وبعد الزحف',
    en: 'The column before loading, at loading, and after creep',
  },
  'creep.unloaded': { ar: 'قبل التحميل', en: 'Unloaded' },
  'creep.justLoaded': { ar: 'لحظة التحميل', en: 'Just loaded' },
  'creep.crept': { ar: 'بعد الزحف', en: 'After creep' },
  'creep.comparison': {
    ar: 'عمود المحاضرة: المطبوع والمحسوب دون تدوير',
    en: 'The lecture’s column: as printed, and unrounded',
  },
  'creep.printed': { ar: 'المطبوع', en: 'Printed' },
  'creep.exact': { ar: 'دون تدوير', en: 'Unrounded' },
  'creep.opening': {
    ar: 'عمود يقصر مع السنين تحت الحمولة نفسها، فيضغط قاطعاً بجانبه ويشققه',
    en: 'A column shortens over the years under the same load, and cracks the partition beside it',
  },
  'creep.handover': { ar: 'يوم التسليم', en: 'At handover' },
  'creep.threeYears': { ar: 'بعد ثلاث سنوات', en: 'Three years on' },
  'creep.result': { ar: 'النتيجة', en: 'Result' },
} satisfies Catalogue;
