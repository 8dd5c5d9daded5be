import { analyseBeam } from '#core/beams/api.ts';
import { item } from '#core/beams/beam.ts';
import type { Quantity } from '#core/calc/units.ts';
import type { Question } from '../../types.ts';

function atB(pattern: readonly number[]): Quantity {
  const spans = [5, 5, 5, 5];
  const live = spans.map((_, span) => (pattern.includes(span) ? 34 : 0));
  const { supportMoments } = analyseBeam({ spans, dead: spans.map(() => 28), live });
  return { value: item(supportMoments, 1), unit: 'kN.m' };
}

export default [
  {
    id: 'pattern-support-b',
    values: { worst: atB([0, 1, 3]), all: atB([0, 1, 2, 3]), pair: atB([0, 1]) },
    prompt: {
      ar: 'أربعة مجازات متساوية، من A إلى E. أين تضع الحمولة الإضافية لتحصل على أكبر عزم سالب عند B؟',
      en: 'Four equal spans run from A to E. Where does the live load go for the greatest hogging at B?',
    },
    right: {
      text: { ar: 'على AB و BC و DE', en: 'On AB, BC and DE' },
      why: {
        ar: 'جارا المسند ثم بالتناوب. مع مجازات 5 m وحمولتين مصعّدتين، دائمة 28 kN/m وإضافية 34 kN/m، يبلغ العزم {worst}.',
        en: 'Both neighbours of the support, then alternately. With 5 m spans and factored loads of 28 kN/m dead and 34 kN/m live, the moment is {worst}.',
      },
    },
    wrong: [
      {
        text: { ar: 'على المجازات كلها', en: 'On every span' },
        why: {
          ar: 'حمولة CD تخفف عزم B، فتعطي هذه الحالة {all} بدل {worst}.',
          en: 'Load on CD relieves B, so this gives {all} instead of {worst}.',
        },
      },
      {
        text: { ar: 'على AB و BC فقط', en: 'On AB and BC only' },
        why: {
          ar: 'قريب، لكن DE يضيف قليلاً: {pair} بدل {worst}.',
          en: 'Close, but DE adds a little: {pair} instead of {worst}.',
        },
      },
    ],
  },
  {
    id: 'pattern-middle-span',
    prompt: {
      ar: 'ثلاثة مجازات متساوية. أي حالة تعطي أكبر عزم موجب في المجاز الأوسط؟',
      en: 'Three equal spans: which pattern gives the greatest sagging in the middle one?',
    },
    right: {
      text: {
        ar: 'الدائمة على الجميع، والإضافية على الأوسط وحده',
        en: 'Dead load on all, live load on the middle span alone',
      },
      why: {
        ar: 'حمولة الطرفيين ترفع الأوسط، فنبقي عليهما أقل ما يمكن.',
        en: 'Load on the outer spans lifts the middle one, so they get as little as possible.',
      },
    },
    wrong: [
      {
        text: { ar: 'الدائمة والإضافية على الجميع', en: 'Dead and live load on all' },
        why: {
          ar: 'الحمولة الكلية أكبر، لكن جزءاً منها يساعد المجاز الأوسط.',
          en: 'The total load is larger, but part of it helps the middle span.',
        },
      },
      {
        text: {
          ar: 'الحمولتان على الأوسط، ولا شيء على الطرفيين',
          en: 'Both loads on the middle span, and nothing on the others',
        },
        why: {
          ar: 'لا يمكن رفع الحمولة الدائمة، فهي وزن المنشأ نفسه.',
          en: 'Dead load cannot be taken off: it is the structure’s own weight.',
        },
      },
    ],
  },
  {
    id: 'pattern-cantilever',
    prompt: {
      ar: 'مجاز AB يليه ظفر شرفة. متى يبلغ العزم الموجب في AB أقصاه؟',
      en: 'Span AB continues as a balcony cantilever. When is the sagging in AB greatest?',
    },
    right: {
      text: {
        ar: 'حين تمتلئ الغرفة وتفرغ الشرفة',
        en: 'When the room is full and the balcony empty',
      },
      why: {
        ar: 'حمولة الظفر ثقل موازن يرفع المجاز، فنرفع الإضافية عنه.',
        en: 'Load on the cantilever is a counterweight that lifts the span, so its live load comes off.',
      },
    },
    wrong: [
      {
        text: { ar: 'حين تمتلئان معاً', en: 'When both are full' },
        why: {
          ar: 'هذه تعطي أكبر رد فعل في B، لا أكبر عزم في المجاز.',
          en: 'That gives the greatest reaction at B, not the greatest span moment.',
        },
      },
      {
        text: { ar: 'حين تمتلئ الشرفة وحدها', en: 'When only the balcony is full' },
        why: {
          ar: 'هذه تعطي أصغر عزم في المجاز، وهي التي قد ترفع الجائز عن A.',
          en: 'That gives the least span moment, and is the pattern that may lift the beam off A.',
        },
      },
    ],
  },
  {
    id: 'pattern-envelope-meaning',
    prompt: {
      ar: 'يُظهر المغلّف في مقطع واحد عزماً موجباً وآخر سالباً. ما معنى ذلك؟',
      en: 'At one section the envelope shows both a sagging and a hogging moment. What does that mean?',
    },
    right: {
      text: { ar: 'يحتاج المقطع إلى تسليح في وجهيه', en: 'The section needs steel in both faces' },
      why: {
        ar: 'كل عزم منهما من حالة، وكلتا الحالتين ممكنة في عمر المبنى.',
        en: 'Each comes from its own pattern, and both can happen in the building’s life.',
      },
    },
    wrong: [
      {
        text: { ar: 'نصمم على الفرق بينهما', en: 'It is designed for their difference' },
        why: {
          ar: 'لا يقعان معاً، فلا يلغي أحدهما الآخر.',
          en: 'They never act together, so neither cancels the other.',
        },
      },
      {
        text: { ar: 'في الحساب خطأ', en: 'The calculation is wrong' },
        why: {
          ar: 'لمخطط الحالة الواحدة قيمة واحدة في كل مقطع، أما المغلّف فيجمع حالات كثيرة.',
          en: 'One pattern’s diagram has one value at each section, but an envelope gathers many patterns.',
        },
      },
    ],
  },
  {
    id: 'pattern-influence-reading',
    prompt: {
      ar: 'قيمة خط تأثير عزم المسند B عند نقطة هي $-0.5\\;\\mathrm{m}$. نضع على تلك النقطة قوة 40 kN. ماذا نعرف؟',
      en: 'The influence line for the moment at B reads $-0.5\\;\\mathrm{m}$ at some point. A force of 40 kN is put on that point. What do we know?',
    },
    right: {
      text: { ar: 'تضيف عند B عزماً سالباً مقداره 20 kN·m', en: 'It adds 20 kN·m of hogging at B' },
      why: {
        ar: 'الأثر هو القوة مضروبة في قيمة الخط تحتها، ويقع في المقطع الذي رُسم الخط له.',
        en: 'The effect is the force times the ordinate under it, and it occurs at the section that the line was drawn for.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'تضيف تحتها عزماً سالباً مقداره 20 kN·m',
          en: 'It adds 20 kN·m of hogging under itself',
        },
        why: {
          ar: 'خط التأثير لا يتحدث إلا عن مقطعه، أينما وقفت القوة.',
          en: 'An influence line speaks only of its own section, wherever the force stands.',
        },
      },
      {
        text: { ar: 'يهبط الجائز تحتها نصف متر', en: 'The beam drops half a metre under it' },
        why: {
          ar: 'الواحدة متر لأنها عزم مقسوم على قوة، وليست سهماً.',
          en: 'The unit is metres because it is a moment divided by a force. It is not a deflection.',
        },
      },
    ],
  },
] satisfies Question[];
