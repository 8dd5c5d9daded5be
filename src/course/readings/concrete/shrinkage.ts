import { lecture } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

export default [
  {
    id: 'shrinkage-charts',
    source: lecture('6-3-2'),
    title: { ar: 'أين مخططات الانكماش؟', en: 'Where are the shrinkage charts?' },
    printed: {
      ar: 'تُقرأ القيم من الأشكال 6-2 إلى 6-5.',
      en: 'The values are read from Figures 6-2 to 6-5.',
    },
    used: {
      ar: 'تدخل قراءاتك بنفسك، كما في الامتحان حين تُوزَّع المخططات. القيم الابتدائية للعوامل الثلاثة من مثال الزحف، والانكماش الأساسي مفترض.',
      en: 'You enter your own readings, as in an exam where the charts are handed out. The three factors start at the values of the creep example, and the basic shrinkage is assumed.',
    },
    why: {
      ar: 'لم تصلنا الأشكال مع نص المحاضرة. ولو رسمنا ما يشبهها لقرأت منه أرقاماً ليست من الكود.',
      en: 'The figures are missing from our copy of the lecture. An imitation would have you reading off numbers that are not the code’s.',
    },
    tool: { id: 'shrinkage' },
  },
  {
    id: 'swelling-agents',
    source: lecture('6-3-2'),
    title: { ar: 'اسمان بين مسببات الانتفاخ', en: 'Two names among the causes of swelling' },
    printed: {
      ar: 'في نسختنا «المواد القليلة» و«أكسيد المنغنيزيوم».',
      en: 'Our copy speaks of “scant” substances, and spells the oxide halfway between magnesium and manganese.',
    },
    used: { ar: 'المواد القلوية، وأكسيد المغنيزيوم.', en: 'Alkalis, and magnesium oxide.' },
    why: {
      ar: 'كلاهما سبب معروف لانتفاخ البيتون، والفرق في الرسم يسير وقد يكون من نقل النص.',
      en: 'Both are well-known causes of expansion in concrete. The Arabic spellings differ only slightly, and may have slipped when the text was copied.',
    },
  },
] satisfies Reading[];
