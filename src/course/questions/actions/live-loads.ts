import { liveLoadReduction } from '#core/actions/live-load-reduction.ts';
import { solve } from '#core/calc/index.ts';
import { quantityIn } from '#core/calc/quantity-in.ts';
import type { Quantity } from '#core/calc/units.ts';
import type { Question } from '../../types.ts';

const total = (levels: number): Quantity =>
  quantityIn(solve(liveLoadReduction, { levels }), 'total');

export default [
  {
    id: 'live-sixth-slab',
    values: { five: total(5), six: total(6) },
    prompt: {
      ar: 'بناء سكني بخمسة أسقف متساوية الحمولة الإضافية. أضفنا سقفاً سادساً مثلها. ماذا يحدث للحمولة الإضافية التي نصمم عليها الأساس؟',
      en: 'A block of flats has five slabs with equal live loads, and gains a sixth like them. What happens to the live load that its foundation is designed for?',
    },
    right: {
      text: { ar: 'تبقى كما هي', en: 'It stays the same' },
      why: {
        ar: 'مع السقف السادس يبدأ التخفيض، ومجموع العوامل الستة خمسة بالضبط. في الأداة: {five} قبله و {six} بعده.',
        en: 'Reduction starts with the sixth slab, and the six factors add up to exactly five. In the tool: {five} before and {six} after.',
      },
    },
    wrong: [
      {
        text: { ar: 'تزيد بمقدار الخُمس', en: 'It rises by a fifth' },
        why: {
          ar: 'هذا لو بقي التخفيض ممنوعاً، لكن الطوابق صارت أكثر من خمسة.',
          en: 'It would without reduction, but there are now more than five storeys.',
        },
      },
      {
        text: { ar: 'تزيد بنصف حمولة سقف', en: 'It rises by half a slab’s load' },
        why: {
          ar: 'هذا ما يفعله السقف السابع وما بعده. أما السادس فيفتح باب التخفيض للأسقف التي فوقه أيضاً.',
          en: 'That is what the seventh and later slabs do. The sixth also unlocks the reduction for the slabs above it.',
        },
      },
    ],
  },
  {
    id: 'live-school-reduction',
    prompt: {
      ar: 'مدرسة من سبعة طوابق. هل نخفّض الحمولة الإضافية على أعمدتها؟',
      en: 'A school has seven storeys. May the live load on its columns be reduced?',
    },
    right: {
      text: { ar: 'لا', en: 'No' },
      why: {
        ar: 'تمتلئ الصفوف كلها في الساعة نفسها، فيسقط سبب التخفيض.',
        en: 'All the classrooms fill at the same hour, so the reason for reducing is gone.',
      },
    },
    wrong: [
      {
        text: { ar: 'نعم، لأن طوابقها أكثر من خمسة', en: 'Yes, it has more than five storeys' },
        why: {
          ar: 'عدد الطوابق شرط، والإشغال السكني شرط آخر.',
          en: 'The number of storeys is one condition. Residential use is the other.',
        },
      },
      {
        text: { ar: 'نعم، على الأساسات فقط', en: 'Yes, but only on the foundations' },
        why: {
          ar: 'المنع يشمل الأعمدة والجدران والأساسات جميعاً.',
          en: 'The ban covers columns, walls and foundations alike.',
        },
      },
    ],
  },
  {
    id: 'live-reduce-beam',
    prompt: {
      ar: 'في برج سكني، بأي حمولة إضافية تُصمم بلاطة السقف الثامن تحت السطح؟',
      en: 'In a residential tower, what live load is the eighth slab below the roof itself designed for?',
    },
    right: {
      text: { ar: '$P$', en: '$P$' },
      why: {
        ar: 'قد يمتلئ أي طابق وحده. التخفيض للعناصر التي تجمع حمولات طوابق كثيرة.',
        en: 'Any one floor may be full. The reduction is for members that gather load from many floors.',
      },
    },
    wrong: [
      {
        text: { ar: '$0.5P$', en: '$0.5P$' },
        why: {
          ar: 'هذه حصتها في حمولة العمود، لا حمولة تصميمها هي.',
          en: 'That is its share of the column’s load, not the load for its own design.',
        },
      },
      {
        text: { ar: '$0.6P$', en: '$0.6P$' },
        why: {
          ar: 'هذا عامل السقف الخامس تحت السطح، وهو أيضاً للأعمدة والجدران والأساسات فقط.',
          en: 'That is the factor for the fifth slab below the roof, and it too is only for columns, walls and foundations.',
        },
      },
    ],
  },
  {
    id: 'live-light-partition',
    values: { wall: { value: 1.2, unit: 'kN/m2' }, live: { value: 2, unit: 'kN/m2' } },
    prompt: {
      ar: 'قاطع يزن المتر المربع من وجهه {wall}، في شقة حمولتها الإضافية {live}. هل يُهمل؟',
      en: 'A partition weighs {wall} of wall, in a flat with a live load of {live}. May it be ignored?',
    },
    right: {
      text: { ar: 'لا، فحمولة البلاطة صغيرة', en: 'No, the slab’s live load is too small' },
      why: {
        ar: 'هو خفيف، لكن الإهمال يحتاج أيضاً إلى حمولة إضافية كبيرة تستوعبه.',
        en: 'It is light, but ignoring it also takes a live load large enough to absorb it.',
      },
    },
    wrong: [
      {
        text: { ar: 'نعم، لأنه خفيف', en: 'Yes, because it is light' },
        why: { ar: 'الخفة أحد الشرطين فقط.', en: 'Being light is only one of the two conditions.' },
      },
      {
        text: { ar: 'لا، لأنه ثقيل', en: 'No, because it is heavy' },
        why: {
          ar: 'وزنه دون حد القواطع الخفيفة. المانع في الشرط الآخر.',
          en: 'Its weight is under the limit for light partitions. The other condition is the one that fails.',
        },
      },
    ],
  },
] satisfies Question[];
