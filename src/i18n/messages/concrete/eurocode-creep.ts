import type { Catalogue } from '../../language.ts';

export default {
  'eurocode-creep.title': {
    ar: 'الزحف والانكماش مع الزمن وفق الكود الأوروبي 2',
    en: 'Creep and shrinkage in time, by Eurocode 2',
  },
  'eurocode-creep.about': {
    ar: 'أثر الرطوبة والسماكة وعمر التحميل في التشوه مع الزمن. للاستكشاف، وليس من الكود السوري.',
    en: 'How humidity, size and loading age shape strain over time. For exploring: it is not the Syrian code.',
  },
  'eurocode-creep.origin': {
    ar: 'الكود الأوروبي 2، طبعة 2004، لبيتون بلا تسليح بإسمنت عادي التصلب عند 20 °C. ليس من الكود السوري، ولا يغني عن مخططاته في الامتحان.',
    en: 'Eurocode 2 (2004), for plain concrete with normal-hardening cement at 20 °C. It is not the Syrian code, and does not replace its charts in an exam.',
  },
  'eurocode-creep.fc': {
    ar: 'المقاومة المميزة الأسطوانية',
    en: 'Characteristic cylinder strength',
  },
  'eurocode-creep.meanStrength': { ar: 'المقاومة الوسطية', en: 'Mean strength' },
  'eurocode-creep.humidity': { ar: 'الرطوبة النسبية', en: 'Relative humidity' },
  'eurocode-creep.notionalSize': { ar: 'السمك الافتراضي', en: 'Notional size' },
  'eurocode-creep.age': { ar: 'عمر البيتون بالأيام', en: 'Age of the concrete' },
  'eurocode-creep.loadingAge': { ar: 'العمر عند التحميل', en: 'Age at loading' },
  'eurocode-creep.dryingAge': { ar: 'العمر عند بدء الجفاف', en: 'Age when drying starts' },
  'eurocode-creep.meanModulus': { ar: 'عامل المرونة بعمر 28 يوماً', en: 'Modulus at 28 days' },
  'eurocode-creep.loadingStrength': { ar: 'المقاومة عند التحميل', en: 'Strength at loading' },
  'eurocode-creep.loadingModulus': { ar: 'عامل المرونة عند التحميل', en: 'Modulus at loading' },
  'eurocode-creep.maturity': { ar: 'عامل نمو المقاومة', en: 'Strength-gain factor' },
  'eurocode-creep.strengthTerm': {
    ar: 'تصحيح للبيتون عالي المقاومة',
    en: 'Correction for stronger concrete',
  },
  'eurocode-creep.dryingTerm': { ar: 'حدّ مساعد للجفاف', en: 'Helper term for drying' },
  'eurocode-creep.delayTerm': { ar: 'حدّ مساعد للزمن', en: 'Helper term for time' },
  'eurocode-creep.humidityFactor': {
    ar: 'أثر الرطوبة في الزحف',
    en: 'Effect of humidity on creep',
  },
  'eurocode-creep.strengthFactor': {
    ar: 'أثر المقاومة في الزحف',
    en: 'Effect of strength on creep',
  },
  'eurocode-creep.ageFactor': { ar: 'أثر عمر التحميل', en: 'Effect of the age at loading' },
  'eurocode-creep.finalCoefficient': { ar: 'عامل الزحف النهائي', en: 'Final creep coefficient' },
  'eurocode-creep.delay': { ar: 'الثابت الزمني للزحف', en: 'Time constant of creep' },
  'eurocode-creep.creepProgress': { ar: 'ما تحقق من الزحف', en: 'Share of creep reached' },
  'eurocode-creep.ordinary': {
    ar: 'لا يلزم تصحيح للمقاومة',
    en: 'No correction for strength is needed',
  },
  'eurocode-creep.strong': { ar: 'يلزم تصحيح للمقاومة', en: 'A correction for strength is needed' },
  'eurocode-creep.sizeFactor': { ar: 'أثر السماكة في الانكماش', en: 'Effect of size on shrinkage' },
  'eurocode-creep.drynessFactor': {
    ar: 'أثر الرطوبة في الانكماش',
    en: 'Effect of humidity on shrinkage',
  },
  'eurocode-creep.basicDrying': { ar: 'انكماش الجفاف الأساسي', en: 'Basic drying shrinkage' },
  'eurocode-creep.daysDrying': { ar: 'مدة الجفاف', en: 'Time spent drying' },
  'eurocode-creep.dryingProgress': { ar: 'ما تحقق من الجفاف', en: 'Share of drying reached' },
  'eurocode-creep.drying': { ar: 'انكماش الجفاف', en: 'Drying shrinkage' },
  'eurocode-creep.autogenousProgress': {
    ar: 'ما تحقق من الانكماش الذاتي',
    en: 'Share of autogenous shrinkage reached',
  },
  'eurocode-creep.autogenous': { ar: 'الانكماش الذاتي', en: 'Autogenous shrinkage' },
  'eurocode-creep.shrinkage': { ar: 'الانكماش الكلي', en: 'Total shrinkage' },
  'eurocode-creep.creepStrain': { ar: 'تشوه الزحف', en: 'Creep strain' },
  'eurocode-creep.totalStrain': { ar: 'التشوه مع الانكماش', en: 'Strain, with shrinkage' },
  'eurocode-creep.ageBeforeLoading': {
    ar: 'لا زحف قبل التحميل. أدخل عمراً لا يقل عن {loadingAge}، أو قدّم التحميل.',
    en: 'There is no creep before loading. Enter an age of at least {loadingAge}, or load earlier.',
  },
  'eurocode-creep.unusualStrength': {
    ar: 'المقاومة خارج الأصناف التي يغطيها الكود الأوروبي، من C12 إلى C90.',
    en: 'This strength is outside the classes that Eurocode 2 covers, C12 to C90.',
  },
  'eurocode-creep.tooDry': {
    ar: 'وُضعت علاقات الزحف لرطوبة لا تقل عن 40%، وما دونها استقراء.',
    en: 'The creep formulas are meant for a humidity of at least 40%. Below that they are an extrapolation.',
  },
  'eurocode-creep.notLinear': {
    ar: 'الإجهاد أكبر من 45% من المقاومة عند التحميل، فالزحف الحقيقي أكبر من المحسوب.',
    en: 'The stress is above 45% of the strength at loading, so the real creep is larger than this.',
  },
  'eurocode-creep.history': {
    ar: 'التشوه بدلالة عمر البيتون وفق الكود الأوروبي 2',
    en: 'Strain against the age of the concrete, by Eurocode 2',
  },
  'eurocode-creep.member': {
    ar: 'جدار يجف من وجهيه عند العمر المختار، وأجزاء تقاصره الثلاثة',
    en: 'A wall drying from both faces at the chosen age, and the three parts of its shortening',
  },
  'eurocode-creep.strainAxis': { ar: 'التشوه وفق الكود الأوروبي 2', en: 'Strain by Eurocode 2' },
  'eurocode-creep.elasticBand': { ar: 'مرن', en: 'Elastic' },
  'eurocode-creep.creepBand': { ar: 'زحف', en: 'Creep' },
  'eurocode-creep.shrinkageBand': { ar: 'انكماش', en: 'Shrinkage' },
  'eurocode-creep.lectureStrains': {
    ar: 'الدائرتان المفرغتان هما عمود المحاضرة بعد ثلاث سنوات عند الرطوبتين. لا انكماش فيهما، فقارن كلاً منهما بالخط المتصل عند رطوبتها. تقعان فوقه مع تقارب عامل الزحف، لأن الكود الأوروبي يعطي البيتون عامل مرونة أكبر.',
    en: 'The two hollow dots are the lecture’s column after three years, at its two humidities. They leave out shrinkage, so compare each with the solid line at its own humidity. They lie above it although the creep coefficients are close, because Eurocode 2 gives the concrete a higher modulus.',
  },
  'eurocode-creep.trend': {
    ar: 'عامل الزحف حين يتغير مدخل واحد',
    en: 'The creep coefficient as one input varies',
  },
  'eurocode-creep.vary': { ar: 'ارسم عامل الزحف بدلالة', en: 'Plot the creep coefficient against' },
  'eurocode-creep.curve': { ar: 'الكود الأوروبي 2، لمدخلاتك', en: 'Eurocode 2, for your inputs' },
  'eurocode-creep.lectureDots': {
    ar: 'قراءتا المحاضرة لعمودها',
    en: 'The lecture’s two readings for its column',
  },
  'ec2-size-factors': {
    ar: 'أثر السماكة في انكماش الجفاف، بالاستيفاء الخطي',
    en: 'Effect of size on drying shrinkage, interpolated',
  },
  'ec2-size-factors.heading': { ar: 'السمك الافتراضي', en: 'Notional size' },
} satisfies Catalogue;
