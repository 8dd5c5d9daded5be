import type { Catalogue } from '../../language.ts';

export default {
  'test-chooser.title': { ar: 'اختر الاختبار', en: 'Choose the test' },
  'test-chooser.need': { ar: 'ما الذي تريد معرفته؟', en: 'What do you need to know?' },
  'test-chooser.ask': {
    ar: 'المس في الرسم الاختبار الذي يجيب عن ذلك.',
    en: 'In the drawing, tap the test that answers it.',
  },
  'test-chooser.figure': {
    ar: 'خمسة اختبارات لمبنى قائم',
    en: 'Five tests on a standing building',
  },
  'test-chooser.right': { ar: 'صحيح.', en: 'Right.' },
  'test-chooser.wrong': { ar: 'ليس هذا.', en: 'Not that one.' },
  'test-chooser.need.hammer': {
    ar: 'المقاومة، دون إيذاء العنصر',
    en: 'The strength, without harming the member',
  },
  'test-chooser.need.core': {
    ar: 'المقاومة الفعلية، ولو تأذى قليلاً',
    en: 'The true strength, even at some harm',
  },
  'test-chooser.need.pulse': { ar: 'مدى التضرر في داخل البيتون', en: 'How damaged it is inside' },
  'test-chooser.need.magnet': { ar: 'هل نُفّذ التسليح كما صُمّم', en: 'Whether the bars are as drawn' },
  'test-chooser.need.load': {
    ar: 'السهم والسلامة تحت الحمولة',
    en: 'Deflection and safety under load',
  },
  'test-chooser.hammer': { ar: 'مطرقة الصدم', en: 'Rebound hammer' },
  'test-chooser.core': { ar: 'الجزرات', en: 'Cores' },
  'test-chooser.pulse': { ar: 'أمواج فوق صوتية', en: 'Ultrasonic pulse' },
  'test-chooser.magnet': { ar: 'الكاشف المغناطيسي', en: 'Magnetic detector' },
  'test-chooser.load': { ar: 'تجربة التحميل', en: 'Load test' },
  'test-chooser.hammer.does': {
    ar: 'المطرقة (السكليرومتر) تقدّر المقاومة من ارتدادها عن السطح، وهي غير مخرِّبة.',
    en: 'The hammer, or sclerometer, estimates strength from its rebound off the surface. It is non-destructive.',
  },
  'test-chooser.core.does': {
    ar: 'الجزرة تُقتطع من العنصر وتُكسر فتعطي مقاومته الفعلية، وهي مخرِّبة وقد تضعفه.',
    en: 'A core is cut out and crushed, which gives the true strength. It is destructive and may weaken the member.',
  },
  'test-chooser.pulse.does': {
    ar: 'الموجة تتأخر حيث الشقوق والفراغات فتكشف درجة التضرر، وهي غير مخرِّبة.',
    en: 'The pulse is delayed by cracks and voids, which shows the degree of damage. It is non-destructive.',
  },
  'test-chooser.magnet.does': {
    ar: 'الكاشف يتحسس القضبان بالسيالة المغناطيسية، فيبيّن كميتها وترتيبها.',
    en: 'The detector senses bars by magnetic flux, and shows how many there are and where.',
  },
  'test-chooser.load.does': {
    ar: 'التحميل يختبر العنصر كاملاً: تشوهاته وسهمه وسلامته الإنشائية.',
    en: 'Loading tries the whole member: its deformation, its deflection and its structural safety.',
  },
} satisfies Catalogue;
