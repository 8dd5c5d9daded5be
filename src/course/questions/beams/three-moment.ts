import { analyseBeam } from '#core/beams/api.ts';
import { item } from '#core/beams/beam.ts';
import { continuousBeam } from '#core/beams/continuous-beam.ts';
import { solve } from '#core/calc/index.ts';
import type { Question } from '../../types.ts';

const squeezed = solve(continuousBeam, { spans: [{ length: 5 }, { length: 8.5 }, { length: 1.5 }] })
  .details.analysis;
const equal = analyseBeam({ spans: [1, 1], dead: [1, 1] });

export default [
  {
    id: 'beam-short-neighbour',
    values: { reaction: { value: item(squeezed.reactions, 3), unit: 'kN' } },
    prompt: {
      ar: 'في الجائز أدناه نسحب المسند C نحو D حتى يصير المجاز الأخير 1.5 m. الحمولات كلها نحو الأسفل. ماذا يحدث لرد فعل D؟',
      en: 'In the beam below, support C is dragged towards D until the last span is 1.5 m. Every load acts downwards. What happens to the reaction at D?',
    },
    right: {
      text: {
        ar: 'ينقلب، فيشد المسندُ الجائز إلى الأسفل',
        en: 'It reverses, and the support pulls the beam down',
      },
      why: {
        ar: 'يعمل المجاز القصير عتلة محورها C، ويغلب عزمُ جاره الطويل حمولتَه. يصير رد الفعل {reaction}.',
        en: 'The short span is a lever about C, and its long neighbour’s moment overpowers its own load. The reaction becomes {reaction}.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'يصغر ويبقى نصف حمولة مجازه',
          en: 'It shrinks, and stays half of its span’s load',
        },
        why: {
          ar: 'هذا في الجائز البسيط. هنا يُطرح منه عزم المسند مقسوماً على طول المجاز.',
          en: 'That is a simple beam. Here the support moment divided by the span is taken off it.',
        },
      },
      {
        text: { ar: 'يكبر، لأن المسندين تقاربا', en: 'It grows, because the supports are closer' },
        why: {
          ar: 'الذي يكبر هو رد فعل C، فهو يحمل المجاز الطويل ويقاوم شد D معاً.',
          en: 'It is C’s reaction that grows: it carries the long span and resists D’s pull as well.',
        },
      },
    ],
  },
  {
    id: 'beam-count-equations',
    prompt: {
      ar: 'جائز موثوق في A، يستند إلى B و C و D، ثم يمتد ظفراً بعد D. كم معادلة عزوم ثلاثة يحتاج؟',
      en: 'A beam is fixed at A, rests on B, C and D, and carries on past D as a cantilever. How many three-moment equations does it need?',
    },
    right: {
      text: { ar: 'ثلاث', en: 'Three' },
      why: {
        ar: 'المجاهيل عزوم A و B و C. أما عزم D فيعطيه الظفر.',
        en: 'The unknowns are the moments at A, B and C. The cantilever gives the one at D.',
      },
    },
    wrong: [
      {
        text: { ar: 'اثنتان', en: 'Two' },
        why: {
          ar: 'نسيت الوثاقة. عزمها مجهول، ومعادلتها تُكتب بمجاز وهمي طوله صفر.',
          en: 'That leaves out the fixed end. Its moment is unknown, and its equation uses an imaginary span of zero length.',
        },
      },
      {
        text: { ar: 'أربع', en: 'Four' },
        why: {
          ar: 'عزم D معلوم من توازن الظفر، فلا معادلة عنده.',
          en: 'The moment at D follows from the cantilever’s statics, so it has no equation.',
        },
      },
    ],
  },
  {
    id: 'beam-middle-reaction',
    values: { middle: item(equal.reactions, 1), end: item(equal.reactions, 0) },
    prompt: {
      ar: 'مجازان طول كل منهما $L$، عليهما حمولة منتظمة $w$. كم يحمل العمود الأوسط؟',
      en: 'Two spans, each of length $L$, carry a uniform load $w$. How much does the middle column take?',
    },
    right: {
      text: { ar: 'أكثر من $wL$', en: 'More than $wL$' },
      why: {
        ar: 'يجذب عزم المسند الحمولة إليه، فيأخذ {middle} من حمولة مجاز كامل، ويبقى لكل طرف {end}.',
        en: 'The support moment draws load towards it. It takes {middle} times one span’s load, leaving {end} for each end.',
      },
    },
    wrong: [
      {
        text: { ar: '$wL$ تماماً', en: 'Exactly $wL$' },
        why: {
          ar: 'نصف من كل مجاز يصح لجائزين منفصلين، لا عزم بينهما.',
          en: 'Half of each span is right for two separate beams, with no moment between them.',
        },
      },
      {
        text: { ar: 'ثلث الحمولة كلها', en: 'A third of the whole load' },
        why: {
          ar: 'لا تتقاسم المساند الحمولة بالتساوي. الأوسط يخدم مجازين.',
          en: 'Supports do not share a load equally. The middle one serves two spans.',
        },
      },
    ],
  },
  {
    id: 'beam-double-stiffness',
    prompt: {
      ar: 'ضاعفنا عطالة كل المجازات وأبقينا الحمولات. ماذا يحدث لعزوم المساند؟',
      en: 'The stiffness of every span is doubled and the loads stay the same. What happens to the support moments?',
    },
    right: {
      text: { ar: 'لا تتغير', en: 'They do not change' },
      why: {
        ar: 'تُقسم حدود المعادلة كلها على العدد نفسه. الذي ينقص هو السهم.',
        en: 'Every term of the equation is divided by the same number. It is the deflection that falls.',
      },
    },
    wrong: [
      {
        text: { ar: 'تتضاعف', en: 'They double' },
        why: {
          ar: 'يجذب المجاز عزماً أكبر إذا صار أصلب من جاره، وهنا بقيت النسبة بينهما كما هي.',
          en: 'Moments shift when one span becomes stiffer than its neighbour, and here their ratio is unchanged.',
        },
      },
      {
        text: { ar: 'تنقص إلى النصف', en: 'They halve' },
        why: {
          ar: 'ينقص الدوران إلى النصف، لكن إغلاق كل درجة منه صار يحتاج إلى ضعف العزم.',
          en: 'The rotation halves, but each degree of it now takes twice the moment to close.',
        },
      },
    ],
  },
  {
    id: 'beam-what-equation-says',
    prompt: {
      ar: 'أي شرط تعبّر عنه معادلة العزوم الثلاثة؟',
      en: 'Which condition does the three-moment equation express?',
    },
    right: {
      text: {
        ar: 'ميل الجائز واحد على جانبي المسند',
        en: 'The beam has the same slope on both sides of the support',
      },
      why: {
        ar: 'هي شرط على التشوه، ولهذا تضيف ما لا يعطيه التوازن.',
        en: 'It is a condition on deformation, which is why it adds something that statics cannot.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'مجموع العزوم حول المسند صفر',
          en: 'The moments about the support add up to zero',
        },
        why: {
          ar: 'هذا توازن، وتحققه أي قيمة تفرضها لعزم المسند.',
          en: 'That is equilibrium, which any assumed support moment can satisfy.',
        },
      },
      {
        text: { ar: 'الجائز أفقي فوق المسند', en: 'The beam is level over the support' },
        why: {
          ar: 'يحدث هذا في التناظر أو عند وثاقة. أما عموماً فيدور الجائز فوق مسنده دون أن ينكسر.',
          en: 'That happens with symmetry or at a fixed end. In general the beam turns over its support, without a kink.',
        },
      },
    ],
  },
  {
    id: 'beam-peak-position',
    prompt: {
      ar: 'في مجاز طرفي منتظم الحمولة، طرفه الخارجي بسيط وعزم مسنده الداخلي سالب، أين يقع أكبر عزم موجب؟',
      en: 'An end span under uniform load is pinned at its outer end and hogs at its inner one. Where is its greatest sagging moment?',
    },
    right: {
      text: { ar: 'أقرب إلى الطرف البسيط', en: 'Nearer the pinned end' },
      why: {
        ar: 'رد الفعل هناك أقل من نصف الحمولة، فينعدم القص قبل المنتصف.',
        en: 'The reaction there is less than half the load, so the shear reaches zero before midspan.',
      },
    },
    wrong: [
      {
        text: { ar: 'في المنتصف', en: 'At midspan' },
        why: {
          ar: 'يصح هذا إذا تساوى عزما الطرفين فقط.',
          en: 'That holds only when the two end moments are equal.',
        },
      },
      {
        text: { ar: 'أقرب إلى المسند الداخلي', en: 'Nearer the inner support' },
        why: {
          ar: 'هناك يرتفع المخطط نحو العزم السالب.',
          en: 'That is where the diagram climbs towards the hogging moment.',
        },
      },
    ],
  },
] satisfies Question[];
