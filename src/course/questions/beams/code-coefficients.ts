import { beamCoefficients } from '#core/beams/coefficients.ts';
import { solve } from '#core/calc/index.ts';
import type { Question } from '../../types.ts';

const hogging = (
  lengths: number[],
  supportSpan: 'longer' | 'mean',
): { value: number; unit: 'kN.m' } => ({
  value: solve(beamCoefficients, {
    spans: lengths.map((length) => ({ length })),
    dead: 20,
    live: 10,
    supportSpan,
  }).outputs.hogging,
  unit: 'kN.m',
});

export default [
  {
    id: 'coefficients-swap-loads',
    prompt: {
      ar: 'أنقصنا الدائمة وزدنا الإضافية، وبقيت الحمولة المصعّدة $w$ كما هي. ماذا يحدث لعزم المجاز؟',
      en: 'The dead load is lowered and the live load raised, so that the factored load $w$ stays the same. What happens to the span moment?',
    },
    right: {
      text: {
        ar: 'يبقى بالعوامل كما هو، ويكبر الدقيق',
        en: 'By coefficients it stays the same, and the exact one grows',
      },
      why: {
        ar: 'العامل لا يرى إلا المجموع. أما في الحل الدقيق فيخفّ الجار الفارغ وتقل مساعدته. لهذا وُضع حد للإضافية.',
        en: 'A coefficient sees only the total. In the exact solution the empty neighbour gets lighter and helps less. That is why live load is limited.',
      },
    },
    wrong: [
      {
        text: { ar: 'لا يتغير في الطريقتين', en: 'It changes in neither method' },
        why: {
          ar: 'يصح هذا لعزم المسند بين مجازين، لأن حالته تحمّلهما معاً.',
          en: 'That is true of the support between two spans, whose pattern loads them both.',
        },
      },
      {
        text: { ar: 'يكبر في الطريقتين', en: 'It grows in both methods' },
        why: {
          ar: 'ليس في علاقة العوامل إلا $w$ و $L$، ولم يتغير أي منهما.',
          en: 'The coefficient formula has only $w$ and $L$ in it, and neither has changed.',
        },
      },
    ],
  },
  {
    id: 'coefficients-which-beam',
    prompt: {
      ar: 'أي هذه الجوائز يجوز حسابه بعوامل الكود السوري؟ الإضافية في كل منها نصف الدائمة.',
      en: 'Which of these beams may be designed by the Syrian coefficients? Each has a live load of half its dead load.',
    },
    right: {
      text: {
        ar: 'مجازان 6 m و 4.6 m، بحمولة منتظمة',
        en: 'Spans of 6 m and 4.6 m, under uniform load',
      },
      why: {
        ar: 'الفرق 1.4 m، وهو أقل من ربع المجاز الأطول.',
        en: 'The difference is 1.4 m, which is less than a quarter of the longer span.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'مجازان 6 m و 4 m، بحمولة منتظمة',
          en: 'Spans of 6 m and 4 m, under uniform load',
        },
        why: {
          ar: 'الفرق ثلث الأطول، والحد ربعه.',
          en: 'The difference is a third of the longer span, and the limit is a quarter.',
        },
      },
      {
        text: {
          ar: 'مجازان متساويان، في وسط أحدهما جائز ثانوي',
          en: 'Equal spans, one with a secondary beam at its middle',
        },
        why: {
          ar: 'الجائز الثانوي حمولة مركزة، والطريقة للحمولات المنتظمة.',
          en: 'A secondary beam is a point load, and the method is for uniform loads.',
        },
      },
    ],
  },
  {
    id: 'coefficients-support-length',
    values: {
      longer: hogging([6, 5], 'longer'),
      mean: hogging([6, 5], 'mean'),
      shorter: hogging([5, 5], 'longer'),
    },
    prompt: {
      ar: 'جائز بمجازين 6 m و 5 m، حمولته المصعّدة 45 kN/m. ما عزم مسنده الأوسط بعوامل الكود السوري؟',
      en: 'A beam has spans of 6 m and 5 m and a factored load of 45 kN/m. What is its support moment by the Syrian coefficients?',
    },
    right: {
      text: { ar: '{longer}', en: '{longer}' },
      why: {
        ar: 'المقام 9، والطول هو المجاز الأكبر.',
        en: 'The divisor is 9, and the length is the longer span.',
      },
    },
    wrong: [
      {
        text: { ar: '{mean}', en: '{mean}' },
        why: {
          ar: 'هذا بمتوسط المجازين، كما في البلاطات والكود الأمريكي.',
          en: 'That uses the mean span, as for slabs and in the American code.',
        },
      },
      {
        text: { ar: '{shorter}', en: '{shorter}' },
        why: {
          ar: 'هذا بالمجاز الأقصر، ولا يأخذ به أي من الكودين.',
          en: 'That uses the shorter span, which neither code does.',
        },
      },
    ],
  },
  {
    id: 'coefficients-no-second-reduction',
    prompt: {
      ar: 'حسبتَ عزم المسند بالعوامل، وتسليحك يسمح بإعادة توزيع 20%. ماذا تفعل؟',
      en: 'You found a support moment by coefficients, and your steel would allow 20% of redistribution. What do you do?',
    },
    right: {
      text: { ar: 'أترك العزم كما هو', en: 'Leave the moment as it is' },
      why: {
        ar: 'التخفيض يخص العزوم المرنة. عزم العوامل بين مجازين متساويين أقل من المرن أصلاً.',
        en: 'The reduction is for elastic moments. Between equal spans, the coefficient is already below the elastic value.',
      },
    },
    wrong: [
      {
        text: { ar: 'أخفّضه 20%', en: 'Reduce it by 20%' },
        why: { ar: 'تكون قد أخذت التخفيض مرتين.', en: 'That takes the reduction twice.' },
      },
      {
        text: {
          ar: 'أخفّضه وأزيد عزم المجاز بالنسبة نفسها',
          en: 'Reduce it, and raise the span moment by the same percentage',
        },
        why: {
          ar: 'عزوم العوامل ليست حالة تحميل متوازنة حتى يعاد توزيعها.',
          en: 'The coefficients are not one load pattern in equilibrium, so there is nothing to redistribute.',
        },
      },
    ],
  },
  {
    id: 'coefficients-whose-values',
    prompt: {
      ar: 'حسبت الأداة لجائز بأربعة مجازات عزماً قدره $wL^2/16$ في مجاز داخلي. إلى أي مرجع تنسبه؟',
      en: 'For a four-span beam the tool gives $wL^2/16$ in an inner span. Which reference do you cite for it?',
    },
    right: {
      text: { ar: 'الكود الأمريكي ACI 318', en: 'ACI 318' },
      why: {
        ar: 'مصادر هذا المقرر لا تعطي من العوامل السورية إلا حالة المجازين.',
        en: 'This course’s sources give the Syrian coefficients only for two spans.',
      },
    },
    wrong: [
      {
        text: { ar: 'الكود العربي السوري', en: 'The Syrian Arab Code' },
        why: {
          ar: 'قد تكون قيمته مماثلة، لكن ذلك يحتاج إلى الرجوع إلى نصه.',
          en: 'Its value may be the same, but you would have to look in its text to say so.',
        },
      },
      {
        text: { ar: 'معادلة كلابيرون', en: 'Clapeyron’s equation' },
        why: {
          ar: 'نتيجتها تتغير مع نسبة الحمولتين وأطوال المجازات، وليست عاملاً ثابتاً.',
          en: 'Its result varies with the load ratio and the spans. It is not a fixed coefficient.',
        },
      },
    ],
  },
] satisfies Question[];
