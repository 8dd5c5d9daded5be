import { solve } from '#core/calc/index.ts';
import type { Quantity } from '#core/calc/units.ts';
import { directionCombination, PRINTED_PERCENT } from '#core/safety/direction-combination.ts';
import type { Question } from '../../types.ts';

const kN = (value: number): Quantity => ({ value, unit: 'kN' });
const corner = solve(directionCombination);
const opposed = solve(directionCombination, { x: 200, y: -100 });
const { x, y } = opposed.inputs;

export default [
  {
    id: 'seismic-skew',
    values: {
      x: kN(corner.inputs.x),
      y: kN(corner.inputs.y),
      srss: kN(corner.outputs.srss),
      sum: kN(corner.inputs.x + corner.inputs.y),
    },
    prompt: {
      ar: 'تولّد هزة باتجاه $x$ قوة {x} في عمود، وباتجاه $y$ قوة {y}. ما أكبر قوة تولّدها الهزة نفسها إن جاءت مائلة؟',
      en: 'Shaking along $x$ puts {x} in a column, and along $y$ it puts {y}. What is the most that the same shaking can cause along a skew line?',
    },
    right: {
      text: { ar: '{srss}', en: '{srss}' },
      why: {
        ar: 'تعمل المركبتان معاً وكلٌّ منهما ناقصة، وأسوأ زاوية تعطي وتر المثلث.',
        en: 'Both components act, neither in full, and the worst angle gives the triangle’s hypotenuse.',
      },
    },
    wrong: [
      {
        text: { ar: '{x}', en: '{x}' },
        why: {
          ar: 'المحور ليس أسوأ اتجاه لعمود يعمل للاتجاهين.',
          en: 'An axis is not the worst direction for a column that works both ways.',
        },
      },
      {
        text: { ar: '{sum}', en: '{sum}' },
        why: {
          ar: 'هذا يتطلب هزة كاملة على كل من المحورين في اللحظة نفسها.',
          en: 'That would need full shaking along both axes at the same instant.',
        },
      },
    ],
  },
  {
    id: 'seismic-acceptable-damage',
    prompt: {
      ar: 'بعد زلزال بشدة زلزال التصميم، أي مشهد يوافق أهداف الكود؟',
      en: 'After an earthquake of design intensity, which scene meets the code’s aims?',
    },
    right: {
      text: {
        ar: 'قواطع متشققة وهيكل بلا شقوق خطيرة',
        en: 'Cracked partitions, and a frame with no serious cracks',
      },
      why: {
        ar: 'يُسمح بتشقق العناصر غير الإنشائية عند هذا المستوى.',
        en: 'Non-structural cracking is allowed at this level.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'شقوق كبيرة في الأعمدة والمبنى واقف',
          en: 'Large cracks in the columns, with the building standing',
        },
        why: {
          ar: 'هذا مقبول في الزلزال الكارثي فقط.',
          en: 'That is acceptable only in a catastrophic earthquake.',
        },
      },
      {
        text: { ar: 'انهيار جزئي بلا ضحايا', en: 'A partial collapse with no casualties' },
        why: {
          ar: 'الانهيار ممنوع، جزئياً كان أو كلياً.',
          en: 'Collapse is ruled out, whether partial or total.',
        },
      },
    ],
  },
  {
    id: 'seismic-when-both',
    prompt: {
      ar: 'متى يجب جمع أثري الاتجاهين المتعامدين؟',
      en: 'When must the effects of the two directions be combined?',
    },
    right: {
      text: {
        ar: 'في المبنى غير المتناظر أو غير المنتظم',
        en: 'In an asymmetric or irregular building',
      },
      why: {
        ar: 'الدفع باتجاه واحد يشغّل فيه عناصر الاتجاهين.',
        en: 'There, a push in one direction works the members of both.',
      },
    },
    wrong: [
      {
        text: { ar: 'في كل مبنى', en: 'In every building' },
        why: {
          ar: 'تسمح المحاضرة في المتناظر بدراسة كل محور وحده.',
          en: 'For a symmetric one the lecture lets each axis be studied alone.',
        },
      },
      {
        text: { ar: 'حين تجتمع الرياح والزلزال', en: 'When wind and earthquake coincide' },
        why: {
          ar: 'هذان لا يُجمعان أصلاً. المقصود اتجاها الزلزال نفسه.',
          en: 'Those are never combined. The two directions belong to the earthquake itself.',
        },
      },
    ],
  },
  {
    id: 'seismic-signs',
    values: {
      x: kN(x),
      y: kN(y),
      right: kN(opposed.outputs.percentageRule),
      signed: kN(x + (y * PRINTED_PERCENT) / 100),
      sum: kN(x - y),
    },
    prompt: {
      ar: 'أثر الاتجاه الأول {x} وأثر الثاني {y}. ما القيمة المجمّعة بنسبة المحاضرة؟',
      en: 'One direction gives {x} and the other {y}. What is the combined value with the lecture’s share?',
    },
    right: {
      text: { ar: '{right}', en: '{right}' },
      why: {
        ar: 'الهزة تنعكس، فنجمع الأكبر كاملاً مع نسبة من القيمة المطلقة للآخر.',
        en: 'Shaking reverses, so take the larger in full plus the share of the other’s size.',
      },
    },
    wrong: [
      {
        text: { ar: '{signed}', en: '{signed}' },
        why: {
          ar: 'الإشارة السالبة لا تخفف شيئاً، فبعد لحظة تصير موجبة.',
          en: 'The minus sign brings no relief. A moment later it is a plus.',
        },
      },
      {
        text: { ar: '{sum}', en: '{sum}' },
        why: {
          ar: 'هذا جمع للذروتين كاملتين، وهما لا تقعان معاً.',
          en: 'That adds both peaks in full, and they do not coincide.',
        },
      },
    ],
  },
] satisfies Question[];
