import { solve } from '#core/calc/index.ts';
import { wallMaterials } from '#core/walls/specimens.ts';
import type { Question } from '../../types.ts';

const { peakStrain } = solve(wallMaterials).outputs;
const twice = solve(wallMaterials, { concreteStrain: 2 * peakStrain, steelStrain: 0.01 });

export default [
  {
    id: 'wall-past-peak',
    values: {
      percent: {
        value: Math.round((100 * twice.outputs.concreteStress) / twice.inputs.fc),
        unit: '%',
      },
    },
    prompt: {
      ar: 'ضغطنا البيتون إلى ضعف تشوه ذروته. كم يحمل الآن؟',
      en: 'Concrete is squeezed to twice the strain at its peak. What does it carry now?',
    },
    right: {
      text: { ar: 'نحو ثلاثة أرباع مقاومته', en: 'About three quarters of its strength' },
      why: {
        ar: 'قطع ثلث الفرع الهابط، وبقي له {percent}. الذروة بداية التراجع وليست النهاية.',
        en: 'It is a third of the way down the falling branch, with {percent} left. The peak starts the decline; it is not the end.',
      },
    },
    wrong: [
      {
        text: { ar: 'لا شيء، فقد انسحق', en: 'Nothing, because it has crushed' },
        why: {
          ar: 'هذا ما يعطيه القطع المكافئ لو مددناه، لكنه لا يصلح بعد الذروة.',
          en: 'The parabola would say so if it were extended, but it does not apply past the peak.',
        },
      },
      {
        text: { ar: 'مقاومته كاملة', en: 'Its full strength' },
        why: {
          ar: 'العتبة الأفقية للفولاذ. البيتون يتليّن.',
          en: 'The level plateau belongs to steel. Concrete softens.',
        },
      },
    ],
  },
  {
    id: 'wall-plateau-stress',
    values: {
      fy: { value: twice.inputs.fy, unit: 'MPa' },
      fu: { value: twice.outputs.steelStrength, unit: 'MPa' },
      elastic: {
        value: (twice.inputs.fy * twice.inputs.steelStrain) / twice.outputs.yieldStrain,
        unit: 'MPa',
      },
    },
    prompt: {
      ar: 'قضيب إجهاد خضوعه {fy} وتشوهه 0.01. ما إجهاده؟',
      en: 'A bar with a yield stress of {fy} has a strain of 0.01. What is its stress?',
    },
    right: {
      text: { ar: '{fy}', en: '{fy}' },
      why: {
        ar: 'تجاوز تشوه الخضوع ولم يبلغ 0.02، فهو على العتبة.',
        en: 'It is past the yield strain and short of 0.02, so it is on the plateau.',
      },
    },
    wrong: [
      {
        text: { ar: '{elastic}', en: '{elastic}' },
        why: { ar: 'طبّقت قانون هوك بعد الخضوع.', en: 'That is Hooke’s law applied after yield.' },
      },
      {
        text: { ar: '{fu}', en: '{fu}' },
        why: {
          ar: 'لا يبلغ المقاومة القصوى قبل تشوه 0.05.',
          en: 'It does not reach its ultimate strength until a strain of 0.05.',
        },
      },
    ],
  },
  {
    id: 'wall-why-two',
    prompt: {
      ar: "من أين جاء العدد 2 في $\\varepsilon_0 = 2f'_c/E_c$؟",
      en: "Where does the 2 in $\\varepsilon_0 = 2f'_c/E_c$ come from?",
    },
    right: {
      text: { ar: 'من شكل القطع المكافئ', en: 'From the shape of the parabola' },
      why: {
        ar: 'ينزل ميله بانتظام من $E_c$ إلى الصفر، فمتوسطه نصف $E_c$.',
        en: 'Its slope falls steadily from $E_c$ to zero, so it averages half of $E_c$.',
      },
    },
    wrong: [
      {
        text: { ar: 'هو عامل أمان', en: 'It is a safety factor' },
        why: {
          ar: 'يصف المنحني سلوك المادة، وليس فيه عوامل أمان.',
          en: 'The curve describes behaviour, and holds no safety factors.',
        },
      },
      {
        text: { ar: 'من الزحف تحت الحمولة الدائمة', en: 'From creep under sustained load' },
        why: {
          ar: 'المنحني لتحميل قصير الأمد، ولا يدخل فيه الزمن.',
          en: 'The curve is for short-term loading, and time plays no part in it.',
        },
      },
    ],
  },
  {
    id: 'wall-cracked-concrete',
    prompt: {
      ar: 'كم يحمل البيتون في الجانب المشدود من الجدار، بحسب هذا النموذج؟',
      en: 'In this model, what does the concrete carry on the wall’s tension side?',
    },
    right: {
      text: { ar: 'لا شيء', en: 'Nothing' },
      why: {
        ar: 'نعدّه متشققاً منذ البداية، والشد كله على القضبان.',
        en: 'It is taken as cracked from the start, and the bars carry all the tension.',
      },
    },
    wrong: [
      {
        text: { ar: 'خُمس مقاومته على الضغط', en: 'A fifth of its compressive strength' },
        why: {
          ar: 'هذا ما يبقى له في الضغط بعد الفرع الهابط.',
          en: 'That is what it keeps in compression after the falling branch.',
        },
      },
      {
        text: { ar: 'مثل ما يحمل في الضغط', en: 'The same as in compression' },
        why: {
          ar: 'التناظر بين الشد والضغط للفولاذ وحده.',
          en: 'Only the steel is the same both ways.',
        },
      },
    ],
  },
  {
    id: 'wall-ties',
    prompt: {
      ar: 'قرّبنا الأساور في طرف الجدار. ماذا يتغير في نتائج هذا النموذج؟',
      en: 'The ties at the wall’s end are set closer. What changes in this model’s results?',
    },
    right: {
      text: {
        ar: 'لا شيء، مع أن الجدار الحقيقي يتحسن',
        en: 'Nothing, although the real wall improves',
      },
      why: {
        ar: 'النموذج لبيتون غير مطوّق، والأساور ليست من معطياته.',
        en: 'The model is unconfined concrete, and ties are not among its inputs.',
      },
    },
    wrong: [
      {
        text: { ar: 'يطول الفرع الهابط', en: 'The falling branch gets longer' },
        why: {
          ar: 'يحدث هذا في الواقع، ويلزم لحسابه منحنٍ للبيتون المطوّق.',
          en: 'It does in reality, but calculating that takes a curve for confined concrete.',
        },
      },
      {
        text: { ar: 'يكبر عامل المرونة', en: 'The modulus rises' },
        why: {
          ar: 'لا تعمل الأساور إلا حين ينتفخ البيتون قرب ذروته، و $E_c$ هنا تابع للمقاومة وحدها.',
          en: 'Ties act only when the concrete swells near its peak, and here $E_c$ depends on strength alone.',
        },
      },
    ],
  },
] satisfies Question[];
