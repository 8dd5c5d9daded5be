import { solve } from '#core/calc/index.ts';
import { notionalThickness } from '#core/concrete/notional-thickness.ts';
import { shrinkage } from '#core/concrete/shrinkage.ts';
import type { Question } from '../../types.ts';

const kp = (steelRatio: number): number => solve(shrinkage, { steelRatio }).outputs.kp;
const column = solve(notionalThickness, { shape: 'square', side: 300 }).outputs.notionalSize;
const beam = solve(notionalThickness, { shape: 'rectangle', width: 200, depth: 600 }).outputs
  .notionalSize;

export default [
  {
    id: 'notional-column-or-slab',
    values: { column: { value: column, unit: 'mm' } },
    prompt: {
      ar: 'عمود مربع ضلعه 300 mm، وبلاطة سماكتها 200 mm. أيهما يجف أسرع؟',
      en: 'Which dries faster: a column 300 mm square, or a slab 200 mm thick?',
    },
    right: {
      text: { ar: 'العمود', en: 'The column' },
      why: {
        ar: 'يفقد ماءه من أربعة وجوه، فسمكه الافتراضي {column} فقط، وهو أقل من سمك هذه البلاطة.',
        en: 'It loses water through four faces, so its notional thickness is only {column}, less than this slab’s.',
      },
    },
    wrong: [
      {
        text: { ar: 'البلاطة', en: 'The slab' },
        why: {
          ar: 'هي أرق بالمسطرة، لكنها تجف من وجهين فقط.',
          en: 'It is thinner by the ruler, but it dries through only two faces.',
        },
      },
      {
        text: { ar: 'يجفان معاً', en: 'They dry alike' },
        why: {
          ar: 'يحدث ذلك لو كان ضلع العمود ضعف سماكة البلاطة.',
          en: 'They would if the column’s side were twice the slab’s thickness.',
        },
      },
    ],
  },
  {
    id: 'shrinkage-steel',
    values: { one: kp(0.01), two: kp(0.02) },
    prompt: {
      ar: 'رفعنا نسبة التسليح من 1% إلى 2%. ماذا يحدث لتشوه الانكماش؟',
      en: 'The steel ratio goes from 1% to 2%. What happens to the shrinkage strain?',
    },
    right: {
      text: { ar: 'ينقص قليلاً', en: 'It falls a little' },
      why: {
        ar: 'ينزل $k_p$ من {one} إلى {two}. التسليح يكبح الانكماش ولا يوقفه.',
        en: '$k_p$ drops from {one} to {two}. Steel holds shrinkage back, but does not stop it.',
      },
    },
    wrong: [
      {
        text: { ar: 'ينقص إلى النصف', en: 'It halves' },
        why: {
          ar: 'المقام $1 + 20\\mu$، والواحد فيه أكبر من حدّ التسليح.',
          en: 'The denominator is $1 + 20\\mu$, and the one outweighs the steel’s term.',
        },
      },
      {
        text: { ar: 'لا يتغير', en: 'It stays the same' },
        why: {
          ar: 'الفولاذ ملتصق بالبيتون ولا يجف، فيقاوم تقاصره.',
          en: 'The steel is bonded to the concrete and does not dry, so it resists the shortening.',
        },
      },
    ],
  },
  {
    id: 'shrinkage-worst',
    prompt: { ar: 'أي هذه العناصر ينكمش أكثر؟', en: 'Which of these shrinks most?' },
    right: {
      text: {
        ar: 'بلاطة رقيقة في البادية من جبلة كثيرة الماء',
        en: 'A thin slab of wet mix in the desert',
      },
      why: {
        ar: 'اجتمع فيها الجو الجاف والماء الفائض والطريق القصير إلى السطح.',
        en: 'It has dry air, surplus water and a short way to the surface, all together.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'عمود ضخم على الساحل يحمل عشرين طابقاً',
          en: 'A massive column on the coast, under twenty storeys',
        },
        why: {
          ar: 'الحمولة لا تدخل في الانكماش، والسماكة والرطوبة تقللانه.',
          en: 'Load plays no part in shrinkage, and thickness and humidity both reduce it.',
        },
      },
      {
        text: { ar: 'ركيزة جسر مغمورة بالماء', en: 'A bridge pier under water' },
        why: { ar: 'البيتون المغمور ينتفخ قليلاً.', en: 'Submerged concrete swells slightly.' },
      },
    ],
  },
  {
    id: 'shrinkage-before-setting',
    prompt: {
      ar: 'الانكماش قبل التجمد أكبر بكثير منه بعده. لماذا لا يولد إجهادات خطرة؟',
      en: 'Shrinkage is far larger before setting than after. Why does it cause no dangerous stress?',
    },
    right: {
      text: {
        ar: 'لأن البيتون ما زال طرياً يطاوعه',
        en: 'The concrete is still soft enough to follow it',
      },
      why: {
        ar: 'الإجهاد يحتاج إلى صلابة. ومع ذلك قد تتشقق العناصر الرقيقة، فاحمِ سطحها من التبخر.',
        en: 'Stress needs stiffness. Thin members may still crack, so protect their surface from evaporation.',
      },
    },
    wrong: [
      {
        text: { ar: 'لأن الحمولات لم تُطبق بعد', en: 'No load has been applied yet' },
        why: {
          ar: 'الانكماش المقيد يولد إجهاداً دون أي حمولة.',
          en: 'Restrained shrinkage causes stress with no load at all.',
        },
      },
      {
        text: { ar: 'لأن التسليح يحمله', en: 'The reinforcement carries it' },
        why: {
          ar: 'البيتون الطري لم يلتصق بالقضبان بعد.',
          en: 'Fresh concrete has not yet bonded to the bars.',
        },
      },
    ],
  },
  {
    id: 'notional-rectangle',
    values: { right: { value: beam, unit: 'mm' }, half: { value: beam / 2, unit: 'mm' } },
    prompt: {
      ar: 'مقطع أبعاده 200 × 600 mm مكشوف من كل وجوهه. ما سمكه الافتراضي؟',
      en: 'A section of 200 × 600 mm is exposed on every face. What is its notional thickness?',
    },
    right: {
      text: { ar: '{right}', en: '{right}' },
      why: {
        ar: 'المساحة $bh$ على نصف المحيط $b + h$.',
        en: 'The area $bh$ over half the perimeter, $b + h$.',
      },
    },
    wrong: [
      {
        text: { ar: '{half}', en: '{half}' },
        why: {
          ar: 'قسمت على المحيط كله، والمطلوب نصفه.',
          en: 'That divides by the whole perimeter instead of half.',
        },
      },
      {
        text: { ar: '200 mm', en: '200 mm' },
        why: {
          ar: 'هذا لجدار طويل يجف من وجهين، والمقطع هنا يجف من أربعة.',
          en: 'That suits a long wall drying through two faces. This section dries through four.',
        },
      },
    ],
  },
  {
    id: 'swelling-sulphates',
    prompt: {
      ar: 'أساسات في مياه جوفية غنية بالكبريتات. ماذا تختار؟',
      en: 'Foundations will stand in groundwater rich in sulphates. What do you choose?',
    },
    right: {
      text: {
        ar: 'إسمنتاً قليل ألومينات ثلاثي الكالسيوم، وبيتوناً مكتنزاً',
        en: 'A cement low in tricalcium aluminate, and a dense concrete',
      },
      why: {
        ar: 'الأول يقلل ما تتفاعل معه الكبريتات، والثاني يمنع دخولها.',
        en: 'The first leaves the sulphates little to react with, and the second keeps them out.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'ماءً أكثر في الجبلة ليملأ البيتون القالب',
          en: 'More mixing water, so that the concrete fills the forms',
        },
        why: {
          ar: 'الماء الفائض يترك مسامات تمتص المياه الجوفية.',
          en: 'Surplus water leaves pores that draw the groundwater in.',
        },
      },
      {
        text: { ar: 'إضافة الجبس إلى الجبلة', en: 'Gypsum added to the mix' },
        why: {
          ar: 'الجبس كبريتات، وهو نفسه من مسببات الانتفاخ.',
          en: 'Gypsum is a sulphate, and itself a cause of swelling.',
        },
      },
    ],
  },
] satisfies Question[];
