import { solve } from '#core/calc/index.ts';
import type { Quantity } from '#core/calc/units.ts';
import { crackedSway } from '#core/safety/cracked-sway.ts';
import type { Question } from '../../types.ts';

const { sway, grossSway, factor } = solve(crackedSway).outputs;
const percent = (share: number): Quantity => ({ value: Math.round(100 * share), unit: '%' });

export default [
  {
    id: 'modelling-sway',
    values: {
      kept: percent(factor),
      lost: percent(1 - factor),
      more: percent(sway / grossSway - 1),
    },
    prompt: {
      ar: 'يبقى للجدار المتشقق {kept} من عزم عطالته. بكم يزيد انزياحه تحت القوة نفسها؟',
      en: 'A cracked wall keeps {kept} of its second moment of area. How much further does it sway under the same force?',
    },
    right: {
      text: { ar: '{more}', en: '{more}' },
      why: {
        ar: 'عزم العطالة في المقام، فنقسم الانزياح على النسبة الباقية.',
        en: 'The second moment is in the denominator, so the sway is divided by the share kept.',
      },
    },
    wrong: [
      {
        text: { ar: '{lost}', en: '{lost}' },
        why: {
          ar: 'هذا ما خسره من الصلابة. الانزياح يتبع مقلوبها، فيزيد أكثر.',
          en: 'That is the stiffness lost. Sway follows its reciprocal, and grows by more.',
        },
      },
      {
        text: {
          ar: 'لا يزيد، فالمقاومة لم تتغير',
          en: 'No further, since its strength is unchanged',
        },
        why: {
          ar: 'الانزياح تحكمه الصلابة لا المقاومة.',
          en: 'Sway depends on stiffness, not strength.',
        },
      },
    ],
  },
  {
    id: 'modelling-softest',
    prompt: {
      ar: 'أي هذه العناصر يخسر أكبر نسبة من صلابته في النموذج؟',
      en: 'Which of these loses the largest share of its stiffness in the model?',
    },
    right: {
      text: { ar: 'جائز رابط بين جدارين', en: 'A coupling beam between two walls' },
      why: {
        ar: 'يبلغ عزمه طاقته مراراً فيتشقق أكثر من غيره.',
        en: 'It is bent to its capacity again and again, and cracks more than any other.',
      },
    },
    wrong: [
      {
        text: { ar: 'عمود لامركزيته صغيرة', en: 'A column with small eccentricity' },
        why: {
          ar: 'الضغط يغلق شقوقه، فهو أقلها خسارة.',
          en: 'Compression closes its cracks, so it loses least.',
        },
      },
      {
        text: { ar: 'جدار لامركزيته كبيرة', en: 'A wall with large eccentricity' },
        why: {
          ar: 'يخسر مثل الجائز العادي، والجائز الرابط يخسر أكثر.',
          en: 'It loses as much as an ordinary beam. A coupling beam loses more.',
        },
      },
    ],
  },
  {
    id: 'modelling-tee',
    prompt: {
      ar: 'ما التبسيط الذي تجيزه المحاضرة لجائز بمقطع T؟',
      en: 'Which simplification does the lecture allow for a T-beam?',
    },
    right: {
      text: { ar: 'الجذع وحده، بلا تخفيض', en: 'The web alone, unreduced' },
      why: {
        ar: 'إهمال الجناحين يقوم مقام أثر التشقق.',
        en: 'Leaving out the flanges stands in for the cracking.',
      },
    },
    wrong: [
      {
        text: { ar: 'الجذع وحده، مضروباً في 0.6', en: 'The web alone, times 0.6' },
        why: { ar: 'هذا تخفيض مرتين.', en: 'That reduces it twice.' },
      },
      {
        text: { ar: 'المقطع كاملاً، بلا تخفيض', en: 'The whole section, unreduced' },
        why: { ar: 'هذا يتجاهل التشقق تماماً.', en: 'That ignores cracking altogether.' },
      },
    ],
  },
  {
    id: 'modelling-torsion',
    prompt: {
      ar: 'فتل جائز غير لازم للاستقرار، لكنك تريد إدخاله في النموذج. ماذا تأخذ؟',
      en: 'A beam’s torsion is not needed for stability, but you want it in the model. What do you use?',
    },
    right: {
      text: {
        ar: '$0.5J$ على الأكثر، ونصممه على الفتل',
        en: 'At most $0.5J$, and design it for torsion',
      },
      why: {
        ar: 'النصف حد أعلى في كل الأحوال، وما يجذبه العنصر يجب أن يحمله.',
        en: 'Half is the ceiling in every case, and what the member attracts it must carry.',
      },
    },
    wrong: [
      {
        text: { ar: '$J$ كاملاً', en: 'The full $J$' },
        why: {
          ar: 'التشقق يذهب بقسم كبير من صلابة الفتل.',
          en: 'Cracking takes away much of the torsional stiffness.',
        },
      },
      {
        text: { ar: '$0.5J$، ولا حاجة إلى تسليح للفتل', en: '$0.5J$, with no torsion steel' },
        why: {
          ar: 'بذلك تخفف عن العناصر الأخرى حمولة لا يحملها أحد.',
          en: 'That relieves the other members of a load that nothing then carries.',
        },
      },
    ],
  },
] satisfies Question[];
