import type { Question } from '../../types.ts';

export default [
  {
    id: 'path-wider-grid',
    prompt: {
      ar: 'وسّعنا التباعد بين الأعمدة من 4 m إلى 8 m في الاتجاهين، وبقيت حمولة المتر المربع كما هي. ماذا يحدث لقوة العمود الداخلي؟',
      en: 'The column spacing goes from 4 m to 8 m both ways, with the same load per square metre. What happens to the force in an interior column?',
    },
    right: {
      text: { ar: 'تصير أربعة أمثالها', en: 'It quadruples' },
      why: {
        ar: 'يخدم العمود مربعاً ضلعه $L$، فتتبع قوته $L^2$. وفي الواقع تزيد أكثر، لأن البلاطة الأوسع أسمك.',
        en: 'The column serves a square of side $L$, so its force follows $L^2$. In practice it grows even more, because a longer slab is thicker.',
      },
    },
    wrong: [
      {
        text: { ar: 'تتضاعف', en: 'It doubles' },
        why: {
          ar: 'هذا ما يحدث لحمولة المتر الطولي من الجائز، لكن الجائز صار أطول أيضاً.',
          en: 'That is what happens to the load per metre of beam, but the beam is also twice as long.',
        },
      },
      {
        text: { ar: 'لا تتغير', en: 'It stays the same' },
        why: {
          ar: 'الحمولة الكلية نفسها، لكن الأعمدة التي تتقاسمها صارت أقل.',
          en: 'The total load is the same, but fewer columns share it.',
        },
      },
    ],
  },
  {
    id: 'actions-which-indirect',
    prompt: { ar: 'أي هذه فعل غير مباشر؟', en: 'Which of these is an indirect action?' },
    right: {
      text: { ar: 'هبوط أساس أحد الأعمدة', en: 'One column’s footing settles' },
      why: {
        ar: 'لم تُضَف قوة. فُرض على المنشأ انتقال، فنشأت القوى من ممانعته له.',
        en: 'No force was added. A movement was imposed, and the forces come from the structure resisting it.',
      },
    },
    wrong: [
      {
        text: { ar: 'ضغط الرياح', en: 'Wind pressure' },
        why: {
          ar: 'هو أفقي وعابر، لكنه قوة تنتقل إلى الأساسات.',
          en: 'It is horizontal and passing, but it is a force that travels to the foundations.',
        },
      },
      {
        text: { ar: 'الزلزال', en: 'An earthquake' },
        why: {
          ar: 'يبدأ حركةً في الأرض، لكن المحاضرة تصنّف قواه مع الحمولات المباشرة الاستثنائية.',
          en: 'It starts as ground movement, but the lecture classes its forces with the exceptional direct loads.',
        },
      },
    ],
  },
  {
    id: 'actions-free-beam',
    prompt: {
      ar: 'جائز على مسند ثابت وآخر متدحرج، سخن كله بانتظام. ما القوة المحورية الناشئة فيه؟',
      en: 'A beam on a pin and a roller warms up uniformly. What axial force arises in it?',
    },
    right: {
      text: { ar: 'لا شيء', en: 'None' },
      why: {
        ar: 'يطول الجائز بحرية. لا يولّد التشوه المفروض قوة إلا إذا مُنع.',
        en: 'The beam lengthens freely. An imposed deformation makes a force only when something restrains it.',
      },
    },
    wrong: [
      {
        text: { ar: 'ضغط', en: 'Compression' },
        why: {
          ar: 'يلزم لذلك مسندان يمنعان الاستطالة، والمتدحرج لا يمنعها.',
          en: 'That needs two supports that stop it lengthening, and a roller does not.',
        },
      },
      {
        text: { ar: 'شد، لأنه استطال', en: 'Tension, because it got longer' },
        why: {
          ar: 'الاستطالة الحرارية الحرة لا يرافقها إجهاد.',
          en: 'Free thermal lengthening comes with no stress.',
        },
      },
    ],
  },
  {
    id: 'actions-what-is-safe',
    prompt: { ar: 'متى نقول إن المنشأ آمن؟', en: 'When is a structure called safe?' },
    right: {
      text: {
        ar: 'إذا فاقت مقاومته القوى الداخلية بهامش محدد، وبقي صالحاً للاستعمال طوال عمره',
        en: 'When its strength exceeds the internal forces by a set margin, and it stays usable all its life',
      },
      why: {
        ar: 'الشرطان معاً: هامش في المقاومة، وصلاحية تدوم.',
        en: 'Both are needed: a margin of strength, and lasting fitness for use.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'إذا ساوت مقاومته القوى الداخلية',
          en: 'When its strength equals the internal forces',
        },
        why: {
          ar: 'لا نعرف الحمولات ولا المواد بدقة، فلا بد من هامش.',
          en: 'Neither loads nor materials are known exactly, so there must be a margin.',
        },
      },
      {
        text: {
          ar: 'إذا لم ينهَر تحت الحمولات المباشرة',
          en: 'When it does not collapse under the direct loads',
        },
        why: {
          ar: 'الأفعال غير المباشرة تُحسب أيضاً، والمنشأ الذي لا يصلح للاستعمال لم يحقق غايته.',
          en: 'Indirect actions count too, and a structure that cannot be used has failed its purpose.',
        },
      },
    ],
  },
] satisfies Question[];
