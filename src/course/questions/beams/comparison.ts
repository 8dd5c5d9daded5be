import type { Question } from '../../types.ts';

export default [
  {
    id: 'study-support-load-ratio',
    prompt: {
      ar: 'نغيّر نسبة الدائمة إلى الإضافية من ربع إلى ثلاثة. ماذا يحدث لنسبة العزمين عند المسند؟',
      en: 'Dead over live load is changed from a quarter to three. What happens to the moment ratio at the support?',
    },
    right: {
      text: { ar: 'لا تتغير', en: 'It does not change' },
      why: {
        ar: 'حالة المسند تحمّل المجازين بالكامل، فيتناسب العزمان كلاهما مع الحمولة الكلية. لهذا يتكرر الرقم نفسه في سطر المسند من كل جدول.',
        en: 'The support’s pattern loads both spans fully, so both moments are proportional to the total load. That is why one number fills each support row of every table.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'تكبر، لأن أثر التحميل الشطرنجي يضعف',
          en: 'It grows, because pattern loading matters less',
        },
        why: {
          ar: 'هذا ما يحدث في المجازين. أما حالة المسند فليس فيها مجاز فارغ.',
          en: 'That is what happens in the spans. The support’s pattern has no empty span.',
        },
      },
      {
        text: {
          ar: 'تصغر، لأن عامل تصعيد الدائمة أصغر',
          en: 'It falls, because dead load has the smaller factor',
        },
        why: {
          ar: 'عوامل التصعيد تدخل في البسط والمقام معاً، فتُختصر.',
          en: 'The load factors enter both the top and the bottom of the ratio, and cancel.',
        },
      },
    ],
  },
  {
    id: 'study-read-ratio',
    prompt: {
      ar: 'في أحد الجداول نسبة المسند 0.87. ماذا تعني؟',
      en: 'One table has a support ratio of 0.87. What does it mean?',
    },
    right: {
      text: {
        ar: 'عزم العوامل أقل من الدقيق بنسبة 13%',
        en: 'The coefficient’s moment is 13% below the exact one',
      },
      why: {
        ar: 'التقريبي في البسط، فهذه الخانة ليست في جانب الأمان.',
        en: 'The approximate moment is on top, so this cell is on the unsafe side.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'في عزم العوامل هامش أمان 13%',
          en: 'The coefficient’s moment has a 13% margin of safety',
        },
        why: { ar: 'الهامش يظهر نسبةً أكبر من الواحد.', en: 'A margin shows as a ratio above one.' },
      },
      {
        text: { ar: 'خُفّض عزم المسند 13%', en: 'The support moment was redistributed by 13%' },
        why: {
          ar: 'التخفيض متحول آخر، وقد دخل في العزم الدقيق قبل القسمة.',
          en: 'The reduction is a separate variable, already in the exact moment before the division.',
        },
      },
    ],
  },
  {
    id: 'study-more-reduction',
    prompt: {
      ar: 'رفعنا التخفيض في الحل الدقيق من 15% إلى 25%. ماذا يحدث للنسب؟',
      en: 'The reduction in the exact solution goes from 15% to 25%. What happens to the ratios?',
    },
    right: {
      text: {
        ar: 'تكبر عند المسند وتصغر في المجازين',
        en: 'They rise at the support and fall in the spans',
      },
      why: {
        ar: 'العوامل ثابتة، والعزم الدقيق ينتقل من المسند إلى المجازين.',
        en: 'The coefficients stay put while the exact moment moves from the support to the spans.',
      },
    },
    wrong: [
      {
        text: { ar: 'تكبر كلها', en: 'They all rise' },
        why: {
          ar: 'ما ينقص من المسند يظهر في المجاز، فيكبر مقام نسبته.',
          en: 'What the support loses appears in the span, and enlarges the bottom of its ratio.',
        },
      },
      {
        text: {
          ar: 'لا تتغير، لأن العوامل لا تُخفَّض',
          en: 'They do not change, since coefficients are not redistributed',
        },
        why: {
          ar: 'البسط ثابت فعلاً، لكن المقام يتغير.',
          en: 'The top of the ratio is indeed fixed, but the bottom is not.',
        },
      },
    ],
  },
  {
    id: 'study-symmetry',
    prompt: {
      ar: 'مجازان متساويان في الطول والمقطع والاستناد، ونسبتاهما في جدول مختلفتان. ما التفسير الممكن؟',
      en: 'Two spans have the same length, section and supports, yet a table gives them different ratios. What could explain it?',
    },
    right: {
      text: { ar: 'حمولتاهما مختلفتان', en: 'Their loads differ' },
      why: {
        ar: 'لم يبق غير الحمولة ليكسر التناظر. ونصف الحمولة على الثاني يعيد أرقام الجدول 3 كلها.',
        en: 'Only the load is left to break the symmetry. Half the load on the second span reproduces all of Table 3.',
      },
    },
    wrong: [
      {
        text: { ar: 'التحميل الشطرنجي', en: 'Pattern loading' },
        why: {
          ar: 'لكل مجاز حالته، والحالتان متناظرتان إذا تساوت الحمولات.',
          en: 'Each span has its own pattern, and with equal loads the two are mirror images.',
        },
      },
      {
        text: { ar: 'إعادة التوزيع', en: 'Redistribution' },
        why: {
          ar: 'تخفيض عزم المسند يصيب المجازين بالتساوي.',
          en: 'Reducing the support moment affects both spans alike.',
        },
      },
    ],
  },
  {
    id: 'study-what-to-use',
    prompt: {
      ar: 'تكتب مذكرة حسابية وفق الكود السوري لجائز منتظم الحمولة، مجازاه 8 m و 5.2 m. بأي طريقة تحسبه؟',
      en: 'You are writing a calculation note to the Syrian code for a uniformly loaded beam with spans of 8 m and 5.2 m. Which method do you use?',
    },
    right: {
      text: { ar: 'بطريقة دقيقة مع التحميل الشطرنجي', en: 'An exact method, with pattern loading' },
      why: {
        ar: 'الفرق 35%، فهو خارج شرط الكود.',
        en: 'The difference is 35%, which is outside the code’s condition.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'بالعوامل ومتوسط المجازين، فالفرق دون 37.5%',
          en: 'Coefficients with the mean span, since the difference is under 37.5%',
        },
        why: {
          ar: 'هذه توصية البحث، ولم تصبح نصاً في الكود.',
          en: 'That is the paper’s recommendation, not a provision of the code.',
        },
      },
      {
        text: {
          ar: 'بالعوامل والمجاز الأكبر، فهو آمن دائماً',
          en: 'Coefficients with the longer span, since that is always safe',
        },
        why: {
          ar: 'هو آمن لعزم المسند، لكن شرط الطريقة مختل، ولن ترى العزم السالب الممتد في المجاز القصير.',
          en: 'It is safe for the support moment, but the method’s condition fails, and you would miss the hogging that spreads into the short span.',
        },
      },
    ],
  },
] satisfies Question[];
