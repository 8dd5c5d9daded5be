import type { Catalogue } from '../language.ts';

export default {
  'lesson.number': { ar: 'الدرس {number}', en: 'Lesson {number}' },
  'lesson.example': { ar: 'مثال محلول', en: 'Worked example' },
  'lesson.nextStep': { ar: 'الخطوة التالية', en: 'Next step' },
  'lesson.allSteps': { ar: 'أظهر الحل كله', en: 'Show it all' },
  'lesson.tryExample': { ar: 'غيّر معطيات هذا المثال', en: 'Change this example’s data' },
  'lesson.mistakes': { ar: 'أخطاء شائعة', en: 'Usual mistakes' },
  'lesson.checks': { ar: 'اختبر نفسك', en: 'Check yourself' },
  'lesson.summary': { ar: 'الخلاصة', en: 'In short' },
  'lesson.predict': { ar: 'توقّع أولاً', en: 'Predict first' },
  'lesson.reveal': {
    ar: 'جرّب في الأداة، ثم اكشف الجواب',
    en: 'Try it in the tool, then see the answer',
  },
  'lesson.valid': { ar: 'تصحّ عندما', en: 'Valid for' },
  'lesson.notCode': { ar: 'ليس من الكود السوري', en: 'Not from the Syrian code' },
  'reading.printed': { ar: 'في المصدر', en: 'The source' },
  'reading.used': { ar: 'ما نعتمده', en: 'What we use' },
  'reading.why': { ar: 'السبب', en: 'Why' },
  'reading.show': { ar: 'شاهده في الحاسبة', en: 'See it in the calculator' },
  'term.also': { ar: 'ويقال أيضاً', en: 'Also' },
} satisfies Catalogue;
