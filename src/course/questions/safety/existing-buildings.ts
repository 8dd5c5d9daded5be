import { solve } from '#core/calc/index.ts';
import type { Quantity } from '#core/calc/units.ts';
import { existingBuilding } from '#core/safety/existing-building.ts';
import { loadTest } from '#core/safety/load-test.ts';
import type { Question } from '../../types.ts';

const mm = (value: number): Quantity => ({ value, unit: 'mm' });
const test = solve(loadTest);
const factorAt = (fc: number): number => solve(existingBuilding, { fc }).outputs.factor;
const MEASURED = 17.5;

export default [
  {
    id: 'existing-over-limit',
    values: {
      most: mm(test.outputs.maxDeflection),
      limit: mm(test.outputs.limit),
      left: mm(test.inputs.residual),
      back: mm(test.outputs.recovery),
      needed: mm(test.outputs.requiredRecovery),
    },
    prompt: {
      ar: 'سهم التجربة {most} وحدّه {limit}. بقي منه بعد التفريغ {left}، ولا شقوق معيبة. ما الحكم؟',
      en: 'The test deflection is {most} against a limit of {limit}. After unloading {left} remains, with no harmful cracks. What is the verdict?',
    },
    right: {
      text: { ar: 'مقبول', en: 'It passes' },
      why: {
        ar: 'رجع {back} والمطلوب {needed}. أحد الشرطين يكفي.',
        en: 'It recovered {back} and needed {needed}. Either condition is enough.',
      },
    },
    wrong: [
      {
        text: { ar: 'مرفوض لتجاوز الحد', en: 'It fails for exceeding the limit' },
        why: {
          ar: 'تجاوز الحد يعني فقط أن ننظر في السهم الراجع.',
          en: 'Exceeding the limit only means that the recovery must be looked at.',
        },
      },
      {
        text: { ar: 'تعاد التجربة', en: 'The test is repeated' },
        why: {
          ar: 'الإعادة لمن أخفق في الشرطين كليهما.',
          en: 'A repeat is for a member that misses both conditions.',
        },
      },
    ],
  },
  {
    id: 'existing-which-test',
    prompt: {
      ar: 'تشك في أن عدد قضبان عمود أقل مما في المخطط. بماذا تبدأ؟',
      en: 'You suspect that a column has fewer bars than the drawing shows. What do you try first?',
    },
    right: {
      text: { ar: 'الكاشف المغناطيسي', en: 'A magnetic detector' },
      why: {
        ar: 'يبيّن كمية التسليح وترتيبه دون كسر شيء.',
        en: 'It shows the amount and layout of the bars without breaking anything.',
      },
    },
    wrong: [
      {
        text: { ar: 'مطرقة الصدم', en: 'A rebound hammer' },
        why: {
          ar: 'تخبرك عن مقاومة البيتون لا عن الفولاذ.',
          en: 'It tells you about the concrete’s strength, not about the steel.',
        },
      },
      {
        text: { ar: 'الجزرات', en: 'Cores' },
        why: {
          ar: 'هي لمقاومة البيتون، وقد تقطع بها قضيباً.',
          en: 'They are for concrete strength, and you might cut through a bar.',
        },
      },
    ],
  },
  {
    id: 'existing-repeat',
    prompt: {
      ar: 'في التجربة المعادة رجع 78% من السهم. ما الحكم؟',
      en: 'In a repeat test, 78% of the deflection is recovered. What is the verdict?',
    },
    right: {
      text: { ar: 'العنصر مرفوض', en: 'The member is rejected' },
      why: {
        ar: 'الإعادة تتطلب 80%، ولا إعادة بعدها.',
        en: 'A repeat needs 80%, and there is no further one.',
      },
    },
    wrong: [
      {
        text: { ar: 'مقبول، فقد تجاوز 75%', en: 'It passes, being above 75%' },
        why: { ar: 'هذه نسبة التجربة الأولى.', en: 'That is the first test’s share.' },
      },
      {
        text: { ar: 'نعيد بعد ثلاثة أيام', en: 'Repeat after three days' },
        why: { ar: 'تعاد التجربة مرة واحدة فقط.', en: 'The test may be repeated only once.' },
      },
    ],
  },
  {
    id: 'existing-which-factor',
    values: {
      fc: { value: MEASURED, unit: 'MPa' },
      right: factorAt(MEASURED),
      rounded: factorAt(Math.ceil(MEASURED)),
      last: factorAt(15),
    },
    prompt: {
      ar: 'أعطت جزرات مبنى قائم مقاومة {fc}. ما عامل تخفيض القص القاعدي؟',
      en: 'Cores from a standing building give {fc}. What is the factor on its base shear?',
    },
    right: {
      text: { ar: '{right}', en: '{right}' },
      why: {
        ar: 'لم تبلغ السطر الأول وبلغت الثاني.',
        en: 'It misses the first row and reaches the second.',
      },
    },
    wrong: [
      {
        text: { ar: '{rounded}', en: '{rounded}' },
        why: {
          ar: 'لا تُقرَّب المقاومة إلى أعلى لتبلغ سطراً أفضل.',
          en: 'A strength is not rounded up to reach a better row.',
        },
      },
      {
        text: { ar: '{last}', en: '{last}' },
        why: {
          ar: 'هذا السطر محقّق أيضاً، لكن يحق للمبنى أفضل سطر يبلغه.',
          en: 'That row is met too, but the building is entitled to the best row it reaches.',
        },
      },
    ],
  },
] satisfies Question[];
