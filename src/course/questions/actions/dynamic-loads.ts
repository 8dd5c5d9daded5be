import { dynamicFactor } from '#core/actions/dynamic-factor.ts';
import { solve } from '#core/calc/index.ts';
import { quantityIn } from '#core/calc/quantity-in.ts';
import type { Question } from '../../types.ts';

const lift = solve(dynamicFactor, { live: 30, lift: true });

export default [
  {
    id: 'dynamic-heavier-slab',
    values: {
      before: solve(dynamicFactor).outputs.factor,
      after: solve(dynamicFactor, { dead: 2 * dynamicFactor.inputs.dead.default }).outputs.factor,
    },
    prompt: {
      ar: 'ضاعفنا وزن البلاطة وأبقينا طولها والمركبة التي تعبرها. ماذا يحدث للعامل $\\delta$؟',
      en: 'The slab’s weight is doubled, with the same length and the same vehicle. What happens to $\\delta$?',
    },
    right: {
      text: { ar: 'ينقص قليلاً', en: 'It falls a little' },
      why: {
        ar: 'الكتلة الأكبر أصعب تحريكاً، فينزل من {before} إلى {after}. ولا يتغير إلا الحد الأخير.',
        en: 'A larger mass is harder to shake, so it drops from {before} to {after}. Only the last term changes.',
      },
    },
    wrong: [
      {
        text: { ar: 'يزيد', en: 'It rises' },
        why: {
          ar: 'تزيد الحمولة الكلية، لكن $G$ في المقام: الوزن الساكن يهدّئ الاهتزاز.',
          en: 'The total load rises, but $G$ is in the denominator: weight at rest calms the vibration.',
        },
      },
      {
        text: { ar: 'ينزل إلى نصفه', en: 'It halves' },
        why: {
          ar: 'لا ينزل العامل عن الواحد أبداً، فالمركبة لا تخفّ إذا سارت.',
          en: 'The factor never goes below one. A vehicle does not get lighter by moving.',
        },
      },
    ],
  },
  {
    id: 'dynamic-multiplies',
    prompt: {
      ar: 'بعد حساب $\\delta$، أي حمولة ندخلها في الحساب؟',
      en: 'Once $\\delta$ is known, what load goes into the calculation?',
    },
    right: {
      text: { ar: '$G + \\delta P$', en: '$G + \\delta P$' },
      why: {
        ar: 'يكبّر العامل الحمولة المتحركة وحدها، ثم تأتي عوامل التصعيد.',
        en: 'The factor enlarges only the moving load. Load factors come afterwards.',
      },
    },
    wrong: [
      {
        text: { ar: '$\\delta\\,(G + P)$', en: '$\\delta\\,(G + P)$' },
        why: { ar: 'الحمولة الدائمة لا تصدم شيئاً.', en: 'The dead load strikes nothing.' },
      },
      {
        text: { ar: '$G + P + \\delta P$', en: '$G + P + \\delta P$' },
        why: {
          ar: 'الواحد في أول العلاقة هو $P$ نفسها، فقد حُسبت هنا مرتين.',
          en: 'The 1 at the start of the formula is $P$ itself, so this counts it twice.',
        },
      },
    ],
  },
  {
    id: 'dynamic-worst-member',
    prompt: {
      ar: 'أي العناصر يأخذ أكبر عامل ديناميكي تحت المركبة نفسها؟',
      en: 'Which member gets the largest dynamic factor under the same vehicle?',
    },
    right: {
      text: { ar: 'القصير الخفيف', en: 'A short, light one' },
      why: {
        ar: 'يصغر المقامان معاً، فيقترب العامل من 2.',
        en: 'Both denominators are small, so the factor approaches 2.',
      },
    },
    wrong: [
      {
        text: { ar: 'الطويل الخفيف', en: 'A long, light one' },
        why: {
          ar: 'الطول يكبّر العزم، لكنه يصغّر العامل.',
          en: 'Length increases the moment, but it lowers the factor.',
        },
      },
      {
        text: { ar: 'القصير الثقيل', en: 'A short, heavy one' },
        why: {
          ar: 'القصر يرفع الحد الأوسط، لكن الثقل يخفض الأخير.',
          en: 'Being short raises the middle term, but being heavy lowers the last.',
        },
      },
    ],
  },
  {
    id: 'dynamic-lift',
    values: {
      weight: quantityIn(lift, 'live'),
      load: quantityIn(lift, 'load'),
      tripled: { value: lift.inputs.live + lift.outputs.load, unit: 'kN' },
    },
    prompt: {
      ar: 'حمولة مصعد على الجائز الحامل له {weight}. ما قيمتها في الحساب؟',
      en: 'A lift puts {weight} on its supporting beam. What value goes into the calculation?',
    },
    right: {
      text: { ar: '{load}', en: '{load}' },
      why: { ar: 'للمصاعد $\\delta = 2$.', en: 'For lifts, $\\delta = 2$.' },
    },
    wrong: [
      {
        text: { ar: '{tripled}', en: '{tripled}' },
        why: {
          ar: 'نسبة 200% هي العامل كله، لا زيادة تُضاف فوق الحمولة.',
          en: 'The 200% is the whole factor, not an increase on top of the load.',
        },
      },
      {
        text: { ar: '{weight}', en: '{weight}' },
        why: {
          ar: 'هذا وزنه واقفاً، والإقلاع والكبح يزيدان الشد في حباله.',
          en: 'That is its weight at rest. Starting and braking add to the pull in its ropes.',
        },
      },
    ],
  },
] satisfies Question[];
