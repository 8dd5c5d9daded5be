import { solve } from '#core/calc/index.ts';
import { limitState } from '#core/safety/limit-state.ts';
import type { Question } from '../../types.ts';

const stronger = solve(limitState, { momentResistance: 400 });
const section = solve(limitState, { momentResistance: 200 });

export default [
  {
    id: 'limit-more-steel',
    values: {
      moment: { value: stronger.inputs.momentResistance, unit: 'kN.m' },
      load: { value: stronger.outputs.failureLoad, unit: 'kN/m' },
    },
    prompt: {
      ar: 'جائز آمن ومطاوع. زدنا تسليحه الطولي حتى صار يتحمل عزماً قدره {moment}، ولم نزد أساوره. ماذا قد يحدث؟',
      en: 'A beam is safe and ductile. We add main bars until it resists {moment}, and add no stirrups. What may happen?',
    },
    right: {
      text: {
        ar: 'يبقى آمناً، لكن انهياره يصير هشاً',
        en: 'It stays safe, but its failure turns brittle',
      },
      why: {
        ar: 'صار القص هو الحلقة الأضعف. ينكسر جائز الأداة فجأة عند {load}، قبل أن يخضع فولاذه.',
        en: 'Shear is now the weakest link. The beam in the tool snaps at {load}, before its steel yields.',
      },
    },
    wrong: [
      {
        text: { ar: 'يصير أكثر مطاوعة', en: 'It becomes more ductile' },
        why: {
          ar: 'المطاوعة تأتي من خضوع الفولاذ، وزيادته تؤخر الخضوع.',
          en: 'Ductility comes from steel yielding, and more steel delays that.',
        },
      },
      {
        text: {
          ar: 'تزيد حمولة انهياره بنسبة زيادة العزم',
          en: 'Its failure load grows in step with the moment',
        },
        why: {
          ar: 'تزيد إلى أن تبلغ ما يتحمله القص، ثم تقف.',
          en: 'It grows until it reaches what shear can carry, and then stops.',
        },
      },
    ],
  },
  {
    id: 'limit-which-state',
    prompt: {
      ar: 'أرضية صالة تهتز اهتزازاً مزعجاً تحت الأقدام، ومقاومتها كافية. أي حالة حد تجاوزت؟',
      en: 'A hall floor vibrates unpleasantly underfoot, though it is strong enough. Which limit state has it exceeded?',
    },
    right: {
      text: { ar: 'السهم المعيب', en: 'Harmful deflection' },
      why: {
        ar: 'الاهتزاز غير المقبول يُعدّ من هذه الحالة، في نطاق الاستثمار.',
        en: 'Unacceptable vibration belongs to this serviceability state.',
      },
    },
    wrong: [
      {
        text: { ar: 'عدم الاتزان', en: 'Instability' },
        why: {
          ar: 'ذاك تحنيب أو تشوه يغيّر شكل المنشأ، والأرضية هنا متزنة.',
          en: 'That is buckling or deformation that changes the geometry. This floor is stable.',
        },
      },
      {
        text: { ar: 'لم تتجاوز شيئاً', en: 'None' },
        why: {
          ar: 'كفاية المقاومة لا تعني صلاحية الاستعمال.',
          en: 'Being strong enough is not the same as being fit for use.',
        },
      },
    ],
  },
  {
    id: 'limit-is-it-safe',
    values: {
      resistance: { value: section.inputs.momentResistance, unit: 'kN.m' },
      capacity: { value: section.outputs.momentCapacity, unit: 'kN.m' },
    },
    prompt: {
      ar: 'قدرة تحمل مقطع على الانعطاف {resistance}، وعزمه المصعّد أقل منها بـ 5%. هل الأمان محقّق؟',
      en: 'A section’s bending resistance is {resistance}, and its factored moment is 5% less than that. Is it safe?',
    },
    right: {
      text: {
        ar: 'لا، فالمقارنة مع المقاومة المخفّضة',
        en: 'No: the comparison is with the reduced strength',
      },
      why: {
        ar: 'أكبر عزم مقبول هو {capacity}، والعزم المصعّد فوقه.',
        en: 'The greatest moment allowed is {capacity}, and the factored moment is above it.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'نعم، فالعزم أقل من قدرة التحمل',
          en: 'Yes: the moment is below the resistance',
        },
        why: {
          ar: 'نسيت $\\Omega$. التصعيد يغطي الحمولات، ولا يغطي ضعف المقطع.',
          en: 'That forgets $\\Omega$. Load factors cover the loads, not a weak section.',
        },
      },
      {
        text: { ar: 'نعم، إذا كان الانهيار مطاوعاً', en: 'Yes, if the failure is ductile' },
        why: {
          ar: 'المطاوعة مطلوبة مع شرط الأمان لا بدلاً منه.',
          en: 'Ductility is required as well as the safety condition, not instead of it.',
        },
      },
    ],
  },
  {
    id: 'limit-why-two-factors',
    prompt: {
      ar: 'لماذا عامل الحمولة الإضافية أكبر من عامل الدائمة؟',
      en: 'Why is the live load’s factor larger than the dead load’s?',
    },
    right: {
      text: { ar: 'لأن تقديرها أقل يقيناً', en: 'It is less certain' },
      why: {
        ar: 'الوزن يُحسب من الأبعاد، أما الاستعمال فيتغير طوال عمر المبنى.',
        en: 'Weight follows from dimensions, while use changes throughout a building’s life.',
      },
    },
    wrong: [
      {
        text: { ar: 'لأنها أثقل عادة', en: 'It is usually heavier' },
        why: {
          ar: 'الدائمة هي الأثقل في معظم المباني البيتونية، والعامل لا يتبع المقدار.',
          en: 'Dead load is the heavier in most concrete buildings, and the factor does not depend on size.',
        },
      },
      {
        text: { ar: 'لأنه يشمل الأثر الديناميكي', en: 'It includes the dynamic effect' },
        why: {
          ar: 'لذاك عامل مستقل، تُضرب فيه الحمولة قبل تصعيدها.',
          en: 'That has a separate factor, applied before the load is factored.',
        },
      },
    ],
  },
] satisfies Question[];
