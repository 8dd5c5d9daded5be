import { solve } from '#core/calc/index.ts';
import { creep } from '#core/concrete/creep.ts';
import { eurocodeCreep } from '#core/concrete/eurocode-creep.ts';
import { lectureColumn } from '#core/concrete/lecture-column.ts';
import type { Question } from '../../types.ts';

const { humid, dry } = lectureColumn;
const shortening = (kc: number): number => solve(creep, { kc }).outputs.shortening;
const loadedAt = (loadingAge: number): number =>
  solve(eurocodeCreep, { loadingAge }).outputs.coefficient;

export default [
  {
    id: 'creep-dry-air',
    values: {
      humid: humid.kc,
      dry: dry.kc,
      factor: dry.kc / humid.kc,
      gain: shortening(dry.kc) / shortening(humid.kc),
    },
    prompt: {
      ar: 'نقلنا عموداً محمّلاً إلى جو أجف، فارتفع $k_c$ من {humid} إلى {dry}. ماذا يحدث لتقاصره الكلي؟',
      en: 'A loaded column moves to drier air, and $k_c$ rises from {humid} to {dry}. What happens to its total shortening?',
    },
    right: {
      text: {
        ar: 'يزيد، لكن بنسبة أقل من زيادة $k_c$',
        en: 'It grows, but by a smaller ratio than $k_c$',
      },
      why: {
        ar: 'يُضرب الزحف في {factor} ويبقى الجزء المرن كما هو، فيُضرب المجموع في {gain}.',
        en: 'The creep is multiplied by {factor} while the elastic part stays as it was, so the total is multiplied by {gain}.',
      },
    },
    wrong: [
      {
        text: { ar: 'يزيد بنسبة زيادة $k_c$ نفسها', en: 'It grows by the same ratio as $k_c$' },
        why: {
          ar: 'هذا حال الزحف وحده. التقاصر اللحظي لا يتأثر بالرطوبة.',
          en: 'That is true of the creep alone. Humidity does not affect the instant shortening.',
        },
      },
      {
        text: {
          ar: 'ينقص، لأن البيتون الجاف أقسى',
          en: 'It falls, because dry concrete is harder',
        },
        why: {
          ar: 'البيتون الذي يجف وهو محمّل يزحف أكثر.',
          en: 'Concrete that dries while under load creeps more.',
        },
      },
    ],
  },
  {
    id: 'creep-early-loading',
    values: { early: loadedAt(7), late: loadedAt(40) },
    prompt: {
      ar: 'حمّلنا العمود بعمر 7 أيام بدل 40 يوماً. كيف يكون عامل زحفه بعد ثلاث سنوات؟',
      en: 'The column is loaded at 7 days instead of 40. What is its creep coefficient three years later?',
    },
    right: {
      text: { ar: 'أكبر بوضوح', en: 'Clearly larger' },
      why: {
        ar: 'يعطي الكود الأوروبي 2 العامل {early} بدل {late}. أثر التحميل المبكر لا يزول.',
        en: 'Eurocode 2 gives {early} instead of {late}. The effect of early loading never wears off.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'نفسه تقريباً، فما قيمة شهر في ثلاث سنوات؟',
          en: 'Much the same: what is a month in three years?',
        },
        why: {
          ar: 'المهم نضج البيتون يوم حُمّل، لا الشهر المضاف إلى المدة.',
          en: 'What matters is how mature the concrete was when loaded, not the extra month under load.',
        },
      },
      {
        text: {
          ar: 'أصغر، لأن البيتون يتصلب على وضعه',
          en: 'Smaller, because the concrete hardens into place',
        },
        why: {
          ar: 'العجينة الفتية ألين، فتزحف أكثر.',
          en: 'Young paste is softer, and creeps more.',
        },
      },
    ],
  },
  {
    id: 'creep-total',
    prompt: {
      ar: 'قصر عمود 2 mm لحظة تحميله، وعامل زحفه 1.5. ما تقاصره الكلي؟',
      en: 'A column shortens by 2 mm on loading, and its creep coefficient is 1.5. What is its total shortening?',
    },
    right: {
      text: { ar: '5 mm', en: '5 mm' },
      why: {
        ar: 'اللحظي مع الزحف: $2\\,(1 + 1.5)$.',
        en: 'The instant part plus the creep: $2\\,(1 + 1.5)$.',
      },
    },
    wrong: [
      {
        text: { ar: '3 mm', en: '3 mm' },
        why: {
          ar: 'هذا الزحف وحده. أضف إليه التقاصر اللحظي.',
          en: 'That is the creep alone. Add the instant shortening.',
        },
      },
      {
        text: { ar: '3.5 mm', en: '3.5 mm' },
        why: {
          ar: 'العامل نسبة يُضرب بها، وليس طولاً يُجمع.',
          en: 'The coefficient is a ratio to multiply by, not a length to add.',
        },
      },
    ],
  },
  {
    id: 'creep-stress-limit',
    prompt: {
      ar: 'الإجهاد الدائم في عمود 60% من مقاومته المميزة. هل تصلح العلاقة $\\varepsilon_{cr} = \\phi\\,\\varepsilon_{ce}$؟',
      en: 'A column’s sustained stress is 60% of its characteristic strength. Does $\\varepsilon_{cr} = \\phi\\,\\varepsilon_{ce}$ apply?',
    },
    right: {
      text: { ar: 'لا، وستعطي زحفاً أقل من الحقيقي', en: 'No, and it would give too little creep' },
      why: {
        ar: 'شرطها ألا يتجاوز الإجهاد نصف المقاومة. بعده يكبر الزحف أسرع من الإجهاد.',
        en: 'It needs a stress of at most half the strength. Beyond that, creep grows faster than stress.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'نعم، ما دام العمود لم ينكسر',
          en: 'Yes, as long as the column has not failed',
        },
        why: {
          ar: 'ينتهي التناسب قبل الكسر بكثير.',
          en: 'Proportionality ends long before failure.',
        },
      },
      {
        text: {
          ar: 'نعم، إذا استعملنا العامل طويل الأمد',
          en: 'Yes, if the long-term modulus is used',
        },
        why: {
          ar: 'ذلك يحسب الزحف مرتين ولا يعيد التناسب.',
          en: 'That counts creep twice, and does not bring proportionality back.',
        },
      },
    ],
  },
  {
    id: 'creep-which-load',
    prompt: { ar: 'أي هذه الحمولات يسبب الزحف؟', en: 'Which of these loads causes creep?' },
    right: {
      text: { ar: 'كتب مخزنة منذ سنة', en: 'Books that have been stored for a year' },
      why: {
        ar: 'هي حمولة إضافية، لكنها بقيت أكثر من 24 ساعة. العبرة بالمدة.',
        en: 'They are a live load, but have stayed for more than 24 hours. Duration is what counts.',
      },
    },
    wrong: [
      {
        text: { ar: 'هبة ريح شديدة', en: 'A violent gust' },
        why: {
          ar: 'تزول في ثوان، فتشوهها لحظي.',
          en: 'It is over in seconds, so its strain is instant.',
        },
      },
      {
        text: { ar: 'جمهور حفلة دامت ثلاث ساعات', en: 'The audience at a three-hour concert' },
        why: {
          ar: 'حمولة ثقيلة، لكنها لا تبقى يوماً كاملاً.',
          en: 'A heavy load, but it does not stay for a whole day.',
        },
      },
    ],
  },
  {
    id: 'creep-prestress',
    prompt: {
      ar: 'ماذا يفعل الزحف بكابلات جائز مسبق الإجهاد؟',
      en: 'What does creep do to the cables of a prestressed beam?',
    },
    right: {
      text: { ar: 'ينقص شدها', en: 'It reduces their tension' },
      why: {
        ar: 'يقصر البيتون فتقصر معه الكابلات المشدودة وترتخي.',
        en: 'The concrete shortens, and the stretched cables shorten with it and slacken.',
      },
    },
    wrong: [
      {
        text: { ar: 'يزيد شدها', en: 'It increases their tension' },
        why: {
          ar: 'يزيد الشد لو طال البيتون، وهو هنا مضغوط يقصر.',
          en: 'That would need the concrete to lengthen. It is compressed, and shortens.',
        },
      },
      {
        text: { ar: 'لا شيء، فهو يصيب البيتون وحده', en: 'Nothing: it affects only the concrete' },
        why: {
          ar: 'الكابلات مثبتة في البيتون، فتتبع طوله.',
          en: 'The cables are anchored in the concrete, and follow its length.',
        },
      },
    ],
  },
] satisfies Question[];
