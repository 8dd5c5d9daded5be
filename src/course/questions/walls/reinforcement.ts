import { solve, valueOf } from '#core/calc/index.ts';
import type { Quantity } from '#core/calc/units.ts';
import {
  LEAST_RATIO,
  maxBoundaryLengthFormula,
  minBoundaryLengthFormula,
  minRatioFormula,
} from '#core/walls/code-rules.ts';
import { wallReinforcement } from '#core/walls/reinforcement.ts';
import type { Question } from '../../types.ts';

const lighter = solve(wallReinforcement, { axial: 1000 }).outputs;
const percent = (value: number): Quantity => ({ value, unit: '%' });
const mm = (value: number): Quantity => ({ value, unit: 'mm' });
const ratioAt = (r: number): number => valueOf(minRatioFormula, { r });

export default [
  {
    id: 'wall-lighter-load',
    values: {
      e: { value: lighter.eccentricity, unit: 'm' },
      eb: { value: lighter.balancedEccentricity, unit: 'm' },
    },
    prompt: {
      ar: 'جدار الأداة يكفيه تسليح منتظم. أنقصنا قوته الناظمية إلى ثلثها وأبقينا العزم. هل يحتاج إلى أعمدة مخفية؟',
      en: 'Uniform steel is enough for the wall in the tool. Its axial load is cut to a third and the moment stays. Does it need boundary columns?',
    },
    right: {
      text: { ar: 'نعم، فقد كبرت اللامركزية', en: 'Yes, because the eccentricity has grown' },
      why: {
        ar: 'صارت {e}، والتوازنية {eb}. كان الضغط يعين الجدار على الشد.',
        en: 'It is now {e}, against a balanced {eb}. The compression had been helping the wall against tension.',
      },
    },
    wrong: [
      {
        text: { ar: 'لا، فالحمولة صارت أخف', en: 'No, because the load is lighter' },
        why: {
          ar: 'هذا جواب السؤال الثاني، ولا نصل إليه إلا بلامركزية صغيرة.',
          en: 'That answers the second question, which arises only with a small eccentricity.',
        },
      },
      {
        text: { ar: 'لا، فالعزم لم يتغير', en: 'No, because the moment is the same' },
        why: {
          ar: 'القرار لنسبة العزم إلى القوة، لا للعزم وحده.',
          en: 'The ratio of moment to load decides, not the moment alone.',
        },
      },
    ],
  },
  {
    id: 'wall-which-branch',
    prompt: {
      ar: 'في جدار $e < e_b$، وقوته 0.7 من $(N_u)_{max}$. ماذا يطلب الكود؟',
      en: 'A wall has $e < e_b$ and carries 0.7 of $(N_u)_{max}$. What does the code ask for?',
    },
    right: {
      text: {
        ar: 'أعمدة مخفية، ونسبة دنيا فوق 0.2%',
        en: 'Boundary columns, and a minimum ratio above 0.2%',
      },
      why: {
        ar: 'اللامركزية صغيرة والضغط فوق النصف.',
        en: 'The eccentricity is small and the load is above half.',
      },
    },
    wrong: [
      {
        text: { ar: 'تسليحاً منتظماً نسبته 0.2%', en: 'Uniform steel at 0.2%' },
        why: {
          ar: 'هذا حتى نصف القوة العظمى فقط.',
          en: 'That holds only up to half the axial limit.',
        },
      },
      {
        text: { ar: 'تكبير المقطع حتماً', en: 'A larger section, without question' },
        why: {
          ar: 'يسمح الكود بالقوة $(N_u)_{max}$ كاملة. أما الوقوف دون النصف فتوصية من الباحث.',
          en: 'The code’s limit is the whole of $(N_u)_{max}$. Staying under half is the author’s recommendation.',
        },
      },
    ],
  },
  {
    id: 'wall-min-ratio-at',
    values: {
      right: percent(ratioAt(0.75)),
      fromZero: percent(LEAST_RATIO + 0.75 * (ratioAt(1) - LEAST_RATIO)),
      most: percent(ratioAt(1)),
    },
    prompt: {
      ar: 'ما نسبة التسليح الدنيا لجدار لامركزيته صغيرة عند $r = 0.75$؟',
      en: 'What is the minimum steel ratio of a wall with a small eccentricity at $r = 0.75$?',
    },
    right: {
      text: { ar: '{right}', en: '{right}' },
      why: {
        ar: 'نحن في منتصف الطريق بين نصف القوة العظمى وكاملها.',
        en: 'That is halfway from half the axial limit to the whole of it.',
      },
    },
    wrong: [
      {
        text: { ar: '{fromZero}', en: '{fromZero}' },
        why: {
          ar: 'بدأت الاستيفاء من الصفر، وهو يبدأ من النصف.',
          en: 'You interpolated from zero load. The rise starts at one half.',
        },
      },
      {
        text: { ar: '{most}', en: '{most}' },
        why: {
          ar: 'لا تقفز النسبة إلى أقصاها، بل تبلغه عند القوة العظمى.',
          en: 'The ratio does not jump to its greatest value. It gets there at the axial limit.',
        },
      },
    ],
  },
  {
    id: 'wall-column-range',
    values: {
      least: mm(valueOf(minBoundaryLengthFormula, { t: 250 })),
      most: mm(valueOf(maxBoundaryLengthFormula, { L: 4000 })),
    },
    prompt: {
      ar: 'جدار طوله 4 m وسماكته 250 mm. أي طول يصلح لعموده المخفي؟',
      en: 'A wall is 4 m long and 250 mm thick. Which length suits its boundary column?',
    },
    right: {
      text: { ar: '700 mm', en: '700 mm' },
      why: { ar: 'يقع بين {least} و {most}.', en: 'It lies between {least} and {most}.' },
    },
    wrong: [
      {
        text: { ar: '400 mm', en: '400 mm' },
        why: {
          ar: 'أقل من ضعف السماكة، {least}.',
          en: 'That is less than twice the thickness, {least}.',
        },
      },
      {
        text: { ar: '1000 mm', en: '1000 mm' },
        why: {
          ar: 'أكثر من خُمس الطول، {most}.',
          en: 'That is more than a fifth of the length, {most}.',
        },
      },
    ],
  },
  {
    id: 'wall-both-ends',
    prompt: {
      ar: 'أعطى التحليل الزلزالي شداً في الطرف الأيمن. لماذا نسلّح الأيسر مثله؟',
      en: 'The seismic analysis shows tension at the right-hand end. Why reinforce the left-hand end the same?',
    },
    right: {
      text: { ar: 'لأن العزم ينعكس', en: 'Because the moment reverses' },
      why: {
        ar: 'يُشد كل طرف ثم يُضغط مرات في الهزة الواحدة.',
        en: 'Each end is stretched and squeezed several times in one earthquake.',
      },
    },
    wrong: [
      {
        text: { ar: 'لأن الطرفين يُشدان معاً', en: 'Because both ends are in tension together' },
        why: {
          ar: 'العزم يشد طرفاً ويضغط الآخر.',
          en: 'A moment stretches one end and compresses the other.',
        },
      },
      {
        text: { ar: 'لتسهيل التنفيذ فقط', en: 'Only to make it easier to build' },
        why: {
          ar: 'هذه فائدة جانبية. من دونه يضعف الجدار في الاتجاه المعاكس.',
          en: 'That is a side benefit. Without it the wall is weak in the opposite direction.',
        },
      },
    ],
  },
] satisfies Question[];
