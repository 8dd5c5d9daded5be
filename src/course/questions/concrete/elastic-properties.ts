import { solve } from '#core/calc/index.ts';
import { elasticModuli } from '#core/concrete/elastic-moduli.ts';
import { shearModulus } from '#core/concrete/shear-modulus.ts';
import { torsionConstant } from '#core/concrete/torsion-constant.ts';
import type { Question } from '../../types.ts';

const instant = (fc: number): number => solve(elasticModuli, { fc }).outputs.instant;
const J = (width: number, depth: number): number =>
  solve(torsionConstant, { width, depth }).outputs.constant;
const modulus = 24000;
const shear = (poisson: number): number => solve(shearModulus, { modulus, poisson }).outputs.shear;

export default [
  {
    id: 'moduli-double-strength',
    values: { gain: instant(40) / instant(20) },
    prompt: {
      ar: 'ضاعفنا مقاومة البيتون. ماذا يحدث لعامل مرونته؟',
      en: 'The concrete’s strength is doubled. What happens to its modulus?',
    },
    right: {
      text: { ar: 'يزيد بأقل من النصف', en: 'It rises by less than half' },
      why: {
        ar: 'يتبع العامل جذر المقاومة، فيُضرب في {gain} فقط.',
        en: 'The modulus follows the root of the strength, so it is multiplied by only {gain}.',
      },
    },
    wrong: [
      {
        text: { ar: 'يتضاعف', en: 'It doubles' },
        why: {
          ar: 'المقاومة تحت الجذر، فمضاعفة العامل تحتاج إلى أربعة أمثالها.',
          en: 'The strength is under a root. Doubling the modulus takes four times the strength.',
        },
      },
      {
        text: { ar: 'لا يتغير', en: 'It stays the same' },
        why: {
          ar: 'هذا صحيح في الفولاذ. أما البيتون الأقوى فأصلب أيضاً.',
          en: 'That is true of steel. Stronger concrete is also stiffer.',
        },
      },
    ],
  },
  {
    id: 'torsion-which-side',
    values: { wider: J(600, 600) / J(300, 600), deeper: J(300, 1200) / J(300, 600) },
    prompt: {
      ar: 'مقطع عرضه 300 mm وارتفاعه 600 mm، ولك أن تضاعف أحد بعديه. أيهما يزيد ثابت الفتل أكثر؟',
      en: 'A section is 300 mm wide and 600 mm deep, and you may double one side. Which adds more to the torsion constant?',
    },
    right: {
      text: { ar: 'العرض', en: 'The width' },
      why: {
        ar: 'البعد الأصغر هو المكعَّب. مضاعفة العرض تضرب الثابت في {wider}، ومضاعفة الارتفاع في {deeper}.',
        en: 'The shorter side is the one that is cubed. Doubling the width multiplies the constant by {wider}, and doubling the depth by {deeper}.',
      },
    },
    wrong: [
      {
        text: { ar: 'الارتفاع', en: 'The depth' },
        why: {
          ar: 'هذا حدس الانعطاف. في الفتل يدخل البعد الأكبر بالقوة الأولى.',
          en: 'That is the instinct for bending. In torsion the longer side enters to the first power.',
        },
      },
      {
        text: { ar: 'سواء، فالمساحة واحدة', en: 'Neither: the area is the same' },
        why: {
          ar: 'الشكل يهم أيضاً. المقطع الممتلئ أصلب على الفتل من الرقيق.',
          en: 'Shape matters too. A compact section is stiffer in torsion than a thin one.',
        },
      },
    ],
  },
  {
    id: 'moduli-which',
    prompt: {
      ar: 'تحسب تشوه جائز جسر لحظة مرور شاحنة، والإجهاد ثلث المقاومة. أي عامل يصف البيتون؟',
      en: 'You want the strain in a bridge beam as a lorry passes, at a third of the strength. Which modulus describes the concrete?',
    },
    right: {
      text: { ar: 'اللحظي $E_{co}$', en: 'The instant modulus $E_{co}$' },
      why: {
        ar: 'الحمولة سريعة، والإجهاد دون 55% من المقاومة.',
        en: 'The load is quick, and the stress is below 55% of the strength.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'طويل الأمد، لأن الجسر يعيش طويلاً',
          en: 'The long-term one, since a bridge lasts a long time',
        },
        why: {
          ar: 'العبرة بمدة بقاء الحمولة، لا بعمر المنشأ.',
          en: 'What counts is how long the load stays, not how long the structure does.',
        },
      },
      {
        text: { ar: 'وسطي العاملين', en: 'The mean of the two' },
        why: {
          ar: 'لا قاعدة بذلك. لكل حمولة العامل الذي يناسب مدتها.',
          en: 'No rule says so. Each load takes the modulus that suits its duration.',
        },
      },
    ],
  },
  {
    id: 'moduli-long-term-condition',
    prompt: {
      ar: 'متى يجوز أخذ ثلث العامل اللحظي لمقطع منعطف؟',
      en: 'When may a section in bending be given a third of the instant modulus?',
    },
    right: {
      text: {
        ar: 'تحت حمولة طويلة الأمد، إن لم يكن فيه تسليح ضغط',
        en: 'Under lasting load, if it has no compression steel',
      },
      why: {
        ar: 'التخفيض يمثل الزحف، وتسليح الضغط يقلل الزحف.',
        en: 'The reduction stands for creep, and compression steel reduces creep.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'تحت حمولة طويلة الأمد، مهما كان تسليحه',
          en: 'Under lasting load, however it is reinforced',
        },
        why: {
          ar: 'العلاقة مشروطة بغياب تسليح الضغط.',
          en: 'The formula is given only for sections without compression steel.',
        },
      },
      {
        text: {
          ar: 'إذا تجاوز الإجهاد 55% من المقاومة',
          en: 'When the stress passes 55% of the strength',
        },
        why: {
          ar: 'هذا حد صلاحية العامل اللحظي، وتجاوزه لا ينقلك إلى عامل آخر.',
          en: 'That is where the instant modulus stops being valid. Passing it does not switch you to another.',
        },
      },
    ],
  },
  {
    id: 'poisson-limit-state',
    prompt: {
      ar: 'ما قيمة عامل بواسون عند الحساب بالطريقة الحدية؟',
      en: 'What is Poisson’s ratio in limit-state design?',
    },
    right: {
      text: { ar: 'صفر', en: 'Zero' },
      why: {
        ar: 'العامل يصف البيتون المرن، والبيتون عند الحالة الحدية متشقق.',
        en: 'The ratio describes elastic concrete, and at the limit state concrete has cracked.',
      },
    },
    wrong: [
      {
        text: { ar: '0.2', en: '0.2' },
        why: {
          ar: 'هذه قيمة وسطى للمجال المرن.',
          en: 'That is a middle value for the elastic range.',
        },
      },
      {
        text: { ar: '0.42', en: '0.42' },
        why: {
          ar: 'هذه نسبة عامل القص إلى عامل المرونة.',
          en: 'That is the ratio of the shear modulus to the modulus of elasticity.',
        },
      },
    ],
  },
  {
    id: 'shear-from-modulus',
    values: {
      modulus: { value: modulus, unit: 'MPa' },
      right: { value: shear(0.2), unit: 'MPa' },
      noPoisson: { value: shear(0), unit: 'MPa' },
      noTwo: { value: 2 * shear(0.2), unit: 'MPa' },
    },
    prompt: {
      ar: 'عامل المرونة {modulus} وعامل بواسون 0.2. ما عامل القص؟',
      en: 'The modulus is {modulus} and Poisson’s ratio is 0.2. What is the shear modulus?',
    },
    right: {
      text: { ar: '{right}', en: '{right}' },
      why: { ar: 'نقسم على $2(1 + 0.2)$.', en: 'Divide by $2(1 + 0.2)$.' },
    },
    wrong: [
      {
        text: { ar: '{noPoisson}', en: '{noPoisson}' },
        why: { ar: 'هذا جواب $\\nu = 0$.', en: 'That is the answer for $\\nu = 0$.' },
      },
      {
        text: { ar: '{noTwo}', en: '{noTwo}' },
        why: { ar: 'سقط العدد 2 من المقام.', en: 'The 2 has dropped out of the denominator.' },
      },
    ],
  },
] satisfies Question[];
