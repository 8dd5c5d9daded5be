import { lecture } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

export default [
  {
    id: 'moduli-units',
    source: lecture('6-2'),
    title: { ar: 'علاقة السهم بواحدتين', en: 'The deflection formula in two units' },
    printed: {
      ar: "تُعطى العلاقة أيضاً بالشكل $15000\\sqrt{f'_{cj}}$، والمقاومة والعامل كلاهما بواحدة kg/cm².",
      en: "The formula is also given as $15000\\sqrt{f'_{cj}}$, with both the strength and the modulus in kg/cm².",
    },
    used: {
      ar: 'نحسب دائماً بصيغة MPa، ثم نحوّل الناتج إن اخترت الواحدات الأخرى.',
      en: 'We always calculate with the MPa form, and convert the result if you choose the other units.',
    },
    why: {
      ar: 'هما علاقة واحدة دُوّر ثابتها: $15000/\\sqrt{10} \\approx 4743$. الفرق أقل من 0.2%، والجوابان صحيحان.',
      en: 'They are one formula with its constant rounded: $15000/\\sqrt{10} \\approx 4743$. The difference is under 0.2%, and both answers are right.',
    },
    tool: { id: 'elastic-moduli', inputs: { fc: 25 } },
  },
  {
    id: 'shear-modulus-choice',
    source: lecture('6-2'),
    title: {
      ar: 'أي عامل مرونة يدخل في عامل القص؟',
      en: 'Which modulus goes into the shear modulus?',
    },
    printed: {
      ar: 'تُكتب العلاقة بالرمز $E_c$ دون تعيين أحد العوامل الثلاثة، ويُعطى التقريب دون قيمة لعامل بواسون.',
      en: 'The formula is written with $E_c$, without naming one of the three moduli, and the shortcut comes with no value of Poisson’s ratio.',
    },
    used: {
      ar: 'العامل الذي يناسب الحمولة المدروسة، وتدخله أنت. ونبدأ من $\\nu = 0.2$.',
      en: 'The modulus that suits the load in question, which you enter. We start from $\\nu = 0.2$.',
    },
    why: {
      ar: 'هذه القيمة هي التي توافق التقريب: $1/2.4 \\approx 0.42$. أما مع $\\nu = 0$ فيصير عامل القص نصف عامل المرونة.',
      en: 'That value matches the shortcut: $1/2.4 \\approx 0.42$. With $\\nu = 0$ the shear modulus becomes half the modulus of elasticity.',
    },
    tool: { id: 'shear-modulus', inputs: { poisson: 0.2 } },
  },
] satisfies Reading[];
