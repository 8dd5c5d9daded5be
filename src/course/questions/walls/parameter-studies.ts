import { solve } from '#core/calc/index.ts';
import { wallStudy } from '#core/walls/study.ts';
import type { Question } from '../../types.ts';

const byRatio = solve(wallStudy, { study: 'ratio' }).outputs;
const tenths = (value: number): number => Number(value.toFixed(1));

export default [
  {
    id: 'wall-more-steel',
    values: { before: tenths(byRatio.firstDuctility), after: tenths(byRatio.lastDuctility) },
    prompt: {
      ar: 'الفولاذ مادة مطاوعة. رفعنا نسبته المنتظمة في الجدار من 0.2% إلى 2%. ماذا يحدث لمطاوعة الجدار؟',
      en: 'Steel is a ductile material. Its uniform ratio in a wall goes from 0.2% to 2%. What happens to the wall’s ductility?',
    },
    right: {
      text: { ar: 'تنقص كثيراً', en: 'It falls sharply' },
      why: {
        ar: 'من {before} إلى {after}. يبلغ البيتون حدّه قبل أن يتمطط كل هذا الفولاذ.',
        en: 'From {before} to {after}. The concrete reaches its limit before all that steel has stretched far.',
      },
    },
    wrong: [
      {
        text: { ar: 'تزيد كثيراً', en: 'It rises sharply' },
        why: {
          ar: 'لا تنفع مطاوعة الفولاذ إلا بقدر ما يصمد البيتون المقابل له.',
          en: 'Steel’s ductility helps only as long as the concrete opposite holds.',
        },
      },
      {
        text: { ar: 'لا تكاد تتغير', en: 'It hardly changes' },
        why: {
          ar: 'هذا أقرب إلى حال الفولاذ المركّز في الطرفين.',
          en: 'That is nearer the truth for steel gathered at the two ends.',
        },
      },
    ],
  },
  {
    id: 'wall-where-steel',
    prompt: {
      ar: 'تحتاج إلى عزم مقاوم أكبر بأقل خسارة في المطاوعة. أين تضيف الفولاذ؟',
      en: 'You need more moment strength for the least loss of ductility. Where do you add steel?',
    },
    right: {
      text: { ar: 'في العمودين المخفيين بالتساوي', en: 'Equally in both boundary columns' },
      why: {
        ar: 'ذراعه هناك أطول، والمضغوط منه يوازن معظم المشدود.',
        en: 'Its lever arm is longest there, and the compressed bars balance most of the stretched ones.',
      },
    },
    wrong: [
      {
        text: { ar: 'على طول الجدار بانتظام', en: 'Uniformly along the wall' },
        why: {
          ar: 'يكون معظمه مشدوداً، فتتعمق المنطقة المضغوطة.',
          en: 'Most of it would be in tension, deepening the compression zone.',
        },
      },
      {
        text: { ar: 'في وسط الجدار', en: 'In the middle of the wall' },
        why: {
          ar: 'ذراعه قصيرة، وكله شد على البيتون أن يوازنه.',
          en: 'Its lever arm is short, and it is all tension for the concrete to balance.',
        },
      },
    ],
  },
  {
    id: 'wall-length-why',
    prompt: {
      ar: 'لماذا تهبط المطاوعة مع الطول في الجدول 3 ولا تهبط في حسابنا؟',
      en: 'Why does ductility fall with length in Table 3, but not in our calculation?',
    },
    right: {
      text: {
        ar: 'لأن الجدول يثبّت انحناء الخضوع',
        en: 'The table holds the yield curvature fixed',
      },
      why: {
        ar: 'الانحناءان ينقصان مع الطول، فإذا ثبّتنا المقام هبطت النسبة.',
        en: 'Both curvatures fall with length, so fixing the denominator makes the ratio fall.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'لأن انحناءنا الحدي يزيد مع الطول',
          en: 'Our ultimate curvature grows with length',
        },
        why: {
          ar: 'بل ينقص عندنا كما ينقص في البحث.',
          en: 'It falls for us as it does in the paper.',
        },
      },
      {
        text: { ar: 'لأننا نحسب أثر التطويق', en: 'We allow for confinement' },
        why: {
          ar: 'نستعمل منحنيي البحث نفسيهما، بلا تطويق.',
          en: 'We use the paper’s own two curves, with no confinement.',
        },
      },
    ],
  },
  {
    id: 'wall-half-load',
    prompt: {
      ar: 'بماذا يوصي البحث في جدار تبلغ قوته نصف $(N_u)_{max}$؟',
      en: 'What does the paper recommend for a wall at half of $(N_u)_{max}$?',
    },
    right: {
      text: {
        ar: 'ألا يُعتمد عليه في مقاومة الزلازل',
        en: 'Not to count on it against earthquakes',
      },
      why: {
        ar: 'لا يكاد يبقى له من المطاوعة ما يبرر تخفيض القوة.',
        en: 'Hardly any ductility is left to justify the reduced force.',
      },
    },
    wrong: [
      {
        text: { ar: 'أن يُفضَّل، لأن مقاومته الأعلى', en: 'To prefer it, since it is the strongest' },
        why: {
          ar: 'هو الأقوى في الجدول 2، والأقل مطاوعة أيضاً.',
          en: 'It is the strongest in Table 2, and also the least ductile.',
        },
      },
      {
        text: { ar: 'أن يُضاعف تسليحه المنتظم', en: 'To double its uniform steel' },
        why: {
          ar: 'وجد البحث أن هذا ينقص المطاوعة.',
          en: 'The paper found that this lowers ductility.',
        },
      },
    ],
  },
  {
    id: 'wall-fixed-r',
    prompt: {
      ar: 'عند ثبات $r$ لا تكاد مقاومة البيتون تؤثر. فماذا لو رفعناها والقوة الناظمية نفسها ثابتة؟',
      en: 'At a fixed $r$, concrete strength hardly matters. What if it is raised with the axial load itself fixed?',
    },
    right: {
      text: { ar: 'تزيد المطاوعة', en: 'Ductility rises' },
      why: {
        ar: 'يحمل القوةَ نفسها عمقٌ أقل من البيتون. كأننا أنقصنا $r$.',
        en: 'A shallower zone carries the same force. In effect $r$ has fallen.',
      },
    },
    wrong: [
      {
        text: { ar: 'لا يتغير شيء', en: 'Nothing changes' },
        why: {
          ar: 'ثبات $r$ يعني حمولة تكبر مع المقاومة، وهذا ما أخفى الأثر.',
          en: 'A fixed $r$ means a load that grows with the strength, which is what hid the effect.',
        },
      },
      {
        text: {
          ar: 'تنقص، لأن انحناء الخضوع يتضاعف',
          en: 'It falls, because the yield curvature doubles',
        },
        why: {
          ar: 'انحناء الخضوع يحكمه الفولاذ والطول، ولا يكاد يتأثر بالبيتون.',
          en: 'The steel and the length set the yield curvature. The concrete hardly affects it.',
        },
      },
    ],
  },
] satisfies Question[];
