import type { Question } from '../../types.ts';

export default [
  {
    id: 'thermal-double-length',
    prompt: {
      ar: 'عنصران مقيدان تماماً بردا بالمقدار نفسه، وأحدهما ضعف الآخر طولاً. كم يكون إجهاد الأطول؟',
      en: 'Two fully restrained members cool by the same amount, and one is twice as long. How does its stress compare?',
    },
    right: {
      text: { ar: 'مثل إجهاد الأقصر', en: 'It is the same' },
      why: {
        ar: 'الحركة الممنوعة مضاعفة، لكنها موزعة على طول مضاعف. التشوه واحد، فالإجهاد واحد.',
        en: 'Twice the movement is prevented, but over twice the length. The strain is the same, and so is the stress.',
      },
    },
    wrong: [
      {
        text: { ar: 'ضعف إجهاد الأقصر', en: 'It is twice as large' },
        why: {
          ar: 'الذي يتضاعف هو الحركة الحرة. والإجهاد يتبع التشوه.',
          en: 'It is the free movement that doubles. Stress follows strain.',
        },
      },
      {
        text: { ar: 'نصف إجهاد الأقصر', en: 'It is half as large' },
        why: {
          ar: 'يصح هذا لو كانت الحركة الممنوعة واحدة، لكنها تكبر مع الطول.',
          en: 'That would hold if the same movement were prevented, but it grows with the length.',
        },
      },
    ],
  },
  {
    id: 'thermal-free-member',
    prompt: {
      ar: 'جائز على مسند ثابت وآخر متدحرج، برد كله ثلاثين درجة. ما الإجهاد الحراري فيه؟',
      en: 'A beam on a pin and a roller cools evenly by thirty degrees. What is its thermal stress?',
    },
    right: {
      text: { ar: 'صفر', en: 'Zero' },
      why: {
        ar: 'المتدحرج يتركه يقصر، ولا إجهاد دون تقييد.',
        en: 'The roller lets it shorten, and there is no stress without restraint.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'شد قدره $E_c\\,\\alpha_t\\,\\Delta T$',
          en: 'A tension of $E_c\\,\\alpha_t\\,\\Delta T$',
        },
        why: {
          ar: 'هذا لعنصر ممنوع من الحركة تماماً.',
          en: 'That is for a member that cannot move at all.',
        },
      },
      {
        text: { ar: 'ضغط، لأنه قصر', en: 'Compression, because it has shortened' },
        why: {
          ar: 'قصر من تلقاء نفسه ولم يضغطه شيء.',
          en: 'It shortened of its own accord. Nothing pressed it.',
        },
      },
    ],
  },
  {
    id: 'thermal-aggregate',
    prompt: {
      ar: 'أي بيتون يتحرك أكثر مع تغير الحرارة؟',
      en: 'Which concrete moves most with temperature?',
    },
    right: {
      text: { ar: 'ذو الحصويات السيليسية', en: 'One with siliceous aggregate' },
      why: { ar: 'عامل تمدده في أعلى المجال.', en: 'Its coefficient is at the top of the range.' },
    },
    wrong: [
      {
        text: { ar: 'ذو الحصويات الكلسية', en: 'One with limestone aggregate' },
        why: {
          ar: 'الكلسية والغضارية في أدنى المجال.',
          en: 'Limestone and clay are at the bottom of the range.',
        },
      },
      {
        text: {
          ar: 'لا فرق، فالعامل $10^{-5}$ دائماً',
          en: 'Neither: the coefficient is always $10^{-5}$',
        },
        why: {
          ar: 'هذه القيمة نأخذها حين لا نعرف الحصويات.',
          en: 'That is the value to use when the aggregate is unknown.',
        },
      },
    ],
  },
  {
    id: 'thermal-remedy',
    prompt: {
      ar: 'ستصب حصيرة سميكة في آب. أي إجراء يقلل شقوقها الحرارية؟',
      en: 'You are casting a thick raft in August. Which step reduces its thermal cracking?',
    },
    right: {
      text: {
        ar: 'تبريد الماء والحصويات قبل الجبل',
        en: 'Cooling the water and aggregate before mixing',
      },
      why: {
        ar: 'بداية أبرد تعني ذروة أخفض، وتبرداً أقل بعدها.',
        en: 'A cooler start means a lower peak, and less cooling afterwards.',
      },
    },
    wrong: [
      {
        text: { ar: 'رفع عيار الإسمنت', en: 'Raising the cement content' },
        why: { ar: 'الإسمنت هو مصدر الحرارة.', en: 'The cement is where the heat comes from.' },
      },
      {
        text: { ar: 'استعمال إسمنت سريع التصلب', en: 'Using a rapid-hardening cement' },
        why: {
          ar: 'يطلق حرارته أسرع فترتفع الذروة. المطلوب إسمنت منخفض الحرارة.',
          en: 'It releases its heat faster and raises the peak. You want a low-heat cement.',
        },
      },
    ],
  },
  {
    id: 'strain-fast-loading',
    prompt: {
      ar: 'كيف يتصرف البيتون إذا حُمّل بسرعة كبيرة؟',
      en: 'How does concrete behave when it is loaded very fast?',
    },
    right: {
      text: { ar: 'أصلب وأهش', en: 'Stiffer and more brittle' },
      why: {
        ar: 'يكبر عامل التشوه ويطول المجال المرن، ويأتي الكسر بإنذار أقل.',
        en: 'The modulus rises and the elastic range lengthens, and failure gives less warning.',
      },
    },
    wrong: [
      {
        text: { ar: 'ألين وأكثر مطاوعة', en: 'Softer and more ductile' },
        why: {
          ar: 'اللين يحتاج إلى زمن، فهو من صفات التحميل البطيء.',
          en: 'Softening takes time, so it belongs to slow loading.',
        },
      },
      {
        text: { ar: 'كما لو حُمّل ببطء', en: 'Just as under slow loading' },
        why: {
          ar: 'سرعة التحميل تغيّر شكل منحني الإجهاد والتشوه.',
          en: 'The speed of loading changes the shape of the stress–strain curve.',
        },
      },
    ],
  },
] satisfies Question[];
