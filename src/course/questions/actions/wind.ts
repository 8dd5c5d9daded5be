import { wind } from '#core/actions/wind.ts';
import { solve } from '#core/calc/index.ts';
import type { Question } from '../../types.ts';

const low = solve(wind, { height: 24, width: 16 }).outputs;
const tall = solve(wind, { height: 48, width: 16 }).outputs;

export default [
  {
    id: 'wind-double-height',
    values: { shear: tall.baseShear / low.baseShear, moment: tall.overturning / low.overturning },
    prompt: {
      ar: 'رفعنا المبنى من 24 m إلى 48 m وأبقينا كل شيء آخر. ماذا يحدث لعزم الانقلاب؟',
      en: 'The building grows from 24 m to 48 m and nothing else changes. What happens to the overturning moment?',
    },
    right: {
      text: { ar: 'يزيد على أربعة أمثاله', en: 'It grows more than fourfold' },
      why: {
        ar: 'تتضاعف المساحة وتتضاعف الذراع، والجزء المضاف يقع في ريح أشد. يُضرب القص في {shear} والعزم في {moment}.',
        en: 'The area doubles, the lever arm doubles, and the new part stands in stronger wind. The shear is multiplied by {shear} and the moment by {moment}.',
      },
    },
    wrong: [
      {
        text: { ar: 'يتضاعف', en: 'It doubles' },
        why: {
          ar: 'القوة وحدها تزيد على الضعف، ثم إن نقطة تأثيرها ترتفع أيضاً.',
          en: 'The force alone more than doubles, and it also acts higher up.',
        },
      },
      {
        text: { ar: 'يصير أربعة أمثاله تماماً', en: 'It grows exactly fourfold' },
        why: {
          ar: 'يصح هذا لو كان الضغط ثابتاً، لكن $K_h$ يكبر مع العلو.',
          en: 'That would hold for a uniform pressure, but $K_h$ grows with height.',
        },
      },
    ],
  },
  {
    id: 'wind-speed-squared',
    prompt: {
      ar: 'سرعة الهبة في موقع أكبر بنسبة 20% منها في موقع آخر. بكم يزيد الضغط على المبنى نفسه؟',
      en: 'One site’s gust is 20% faster than another’s. How much more pressure does the same building take?',
    },
    right: {
      text: { ar: '44%', en: '44%' },
      why: {
        ar: 'يتبع الضغط مربع السرعة: $1.2^2 = 1.44$.',
        en: 'Pressure follows the square of the speed: $1.2^2 = 1.44$.',
      },
    },
    wrong: [
      {
        text: { ar: '20%', en: '20%' },
        why: {
          ar: 'الهواء الأسرع يصل منه أكثر في كل ثانية، ويصدم بشدة أكبر. الأثران يُضربان.',
          en: 'Faster air delivers more mass each second and also hits harder. The two effects multiply.',
        },
      },
      {
        text: { ar: '40%', en: '40%' },
        why: {
          ar: 'التربيع ليس مضاعفة للنسبة. ربّع $1.2$ نفسها.',
          en: 'Squaring is not doubling the percentage. Square $1.2$ itself.',
        },
      },
    ],
  },
  {
    id: 'wind-which-speed',
    prompt: {
      ar: 'واجهة عرضها 8 m وارتفاعها 15 m. ما السرعة التصميمية للمنشأ؟',
      en: 'A facade is 8 m wide and 15 m high. What is the structure’s design speed?',
    },
    right: {
      text: { ar: '$V_k/1.35$', en: '$V_k/1.35$' },
      why: {
        ar: 'البعد الأكبر 15 m، وهو بين 10 m و 20 m.',
        en: 'The larger dimension, 15 m, lies between 10 m and 20 m.',
      },
    },
    wrong: [
      {
        text: { ar: '$V_k$', en: '$V_k$' },
        why: {
          ar: 'تؤخذ الهبة كاملة إذا لم يتجاوز أي من البعدين 10 m، والارتفاع هنا يتجاوزها.',
          en: 'The full gust applies only if neither dimension exceeds 10 m. Here the height does.',
        },
      },
      {
        text: { ar: '$V_k/1.45$', en: '$V_k/1.45$' },
        why: {
          ar: 'هذه لواجهة يبلغ أحد بعديها 20 m.',
          en: 'That is for a facade with a dimension of 20 m or more.',
        },
      },
      {
        text: { ar: '$1.15\\,V_k$', en: '$1.15\\,V_k$' },
        why: {
          ar: 'هذه هبة الطريقة الثانية، ولا تدخل في علاقات الأولى.',
          en: 'That is the second method’s gust. It has no place in the first method’s formulas.',
        },
      },
    ],
  },
  {
    id: 'wind-static-valid',
    prompt: {
      ar: 'برج ارتفاعه 45 m وعرض واجهته المواجهة للريح 9 m. هل تكفيه الطريقة الستاتيكية؟',
      en: 'A tower is 45 m high, with 9 m facing the wind. Is the static method enough?',
    },
    right: {
      text: { ar: 'لا، لأنه نحيف', en: 'No, it is too slender' },
      why: {
        ar: 'لدينا $H/D = 5 > 4$، فقد تهزّه الهبات ويلزمه حساب ديناميكي.',
        en: 'With $H/D = 5 > 4$, gusts may set it swaying, so it needs a dynamic analysis.',
      },
    },
    wrong: [
      {
        text: { ar: 'نعم، لأنه دون 50 m', en: 'Yes, it is under 50 m' },
        why: {
          ar: 'هذا أحد شرطين، ويلزم تحققهما معاً.',
          en: 'That is one of two conditions, and both must hold.',
        },
      },
      {
        text: {
          ar: 'نعم، إذا أخذنا عامل الموقع المعرّض',
          en: 'Yes, if the exposed-site factor is used',
        },
        why: {
          ar: 'يصف $K_s$ ما حول المبنى، ولا يعوّض عن اهتزازه.',
          en: '$K_s$ describes the surroundings. It does not account for vibration.',
        },
      },
    ],
  },
] satisfies Question[];
