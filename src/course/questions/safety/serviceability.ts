import { solve } from '#core/calc/index.ts';
import { crackedSection } from '#core/safety/cracked-section.ts';
import type { Question } from '../../types.ts';

const light = solve(crackedSection, { steel: 1500 }).outputs;
const heavy = solve(crackedSection, { steel: 3000 }).outputs;

export default [
  {
    id: 'service-more-steel',
    values: {
      from: { value: light.neutralAxis, unit: 'mm' },
      to: { value: heavy.neutralAxis, unit: 'mm' },
    },
    prompt: {
      ar: 'نضاعف تسليح الشد في مقطع متشقق والعزم ثابت. أين يذهب المحور السليم؟',
      en: 'We double the tension steel of a cracked section under the same moment. Where does the neutral axis go?',
    },
    right: {
      text: { ar: 'ينزل نحو الفولاذ', en: 'Down, towards the steel' },
      why: {
        ar: 'هو مركز ثقل المقطع المكافئ، فيتبع المساحة المضافة. في الأداة يزيد عمقه من {from} إلى {to}.',
        en: 'It is the centroid of the transformed section, so it follows the added area. In the tool its depth goes from {from} to {to}.',
      },
    },
    wrong: [
      {
        text: { ar: 'يصعد نحو الوجه المضغوط', en: 'Up, towards the compressed face' },
        why: {
          ar: 'يصعد حين يقل الفولاذ، إذ تمتد الشقوق أبعد.',
          en: 'It rises when there is less steel, as the cracks run further.',
        },
      },
      {
        text: { ar: 'يبقى مكانه', en: 'Nowhere' },
        why: {
          ar: 'العزم هو الذي لا يحركه. أما التسليح والأبعاد و $n$ فتحدده.',
          en: 'It is the moment that does not move it. The steel, the dimensions and $n$ set its place.',
        },
      },
    ],
  },
  {
    id: 'service-when-stresses',
    prompt: {
      ar: 'حُقّقت العناصر الآتية كلها على المقاومة. أيها ما زال يحتاج إلى تحقيق الإجهادات؟',
      en: 'All of these have passed their strength checks. Which still needs a stress check?',
    },
    right: {
      text: { ar: 'جائز جسر طرقي', en: 'A road bridge girder' },
      why: {
        ar: 'تكرار الحمولة يتعب الفولاذ، وهذه إحدى الحالات المستثناة.',
        en: 'Repeated load fatigues the steel, which is one of the exceptions.',
      },
    },
    wrong: [
      {
        text: { ar: 'بلاطة سكنية', en: 'A floor slab in a house' },
        why: {
          ar: 'تُعفى منه، وقد يلزمها تحقيق السهم.',
          en: 'It is excused, though it may need a deflection check.',
        },
      },
      {
        text: { ar: 'عمود في مبنى مكاتب', en: 'A column in an office block' },
        why: {
          ar: 'لا سائل ولا تعب ولا منشأ خاص، فتحقيق المقاومة يكفي.',
          en: 'With no liquid, no fatigue and no special structure, the strength check is enough.',
        },
      },
    ],
  },
  {
    id: 'service-which-ratio',
    prompt: {
      ar: 'أي عامل تكافؤ تأخذ لتحقيق حد التشقق المعيب؟',
      en: 'Which modular ratio do you use to check harmful cracking?',
    },
    right: {
      text: { ar: '10', en: '10' },
      why: { ar: 'هذه قيمة حالة التشقق.', en: 'This is the value for the cracking limit state.' },
    },
    wrong: [
      {
        text: { ar: '15', en: '15' },
        why: {
          ar: 'هذه لتحقيق الإجهادات المسموحة.',
          en: 'That is for the allowable-stress check.',
        },
      },
      {
        text: { ar: '$E_s/E_c$', en: '$E_s/E_c$' },
        why: {
          ar: 'النسبة المحسوبة تُستعمل لتحقيق السهم.',
          en: 'The calculated ratio is for the deflection check.',
        },
      },
    ],
  },
  {
    id: 'service-both-actions',
    prompt: {
      ar: 'يضم التركيب الرياح والحرارة معاً. كم يُزاد الإجهاد المسموح؟',
      en: 'A combination includes both wind and temperature. By how much may the allowable stress rise?',
    },
    right: {
      text: { ar: '33%، مع تحقيق آخر من دونهما', en: '33%, with another check without them' },
      why: {
        ar: 'الزيادة لهذا التركيب وحده، و $G + P$ يُحقَّق بلا زيادة.',
        en: 'The increase is for this combination only. $G + P$ is checked with none.',
      },
    },
    wrong: [
      {
        text: { ar: '50%، لكل منهما 25%', en: '50%, which is 25% for each' },
        why: {
          ar: 'الزيادتان لا تُجمعان، ولاجتماع الأثرين قيمة خاصة.',
          en: 'The increases do not add. The two together have a value of their own.',
        },
      },
      {
        text: { ar: '33%، ولا يلزم تحقيق آخر', en: '33%, and no other check' },
        why: {
          ar: 'قد ينجح المقطع مع الزيادة وهو مجهَد فوق المسموح في كل يوم عادي.',
          en: 'A section can pass with the increase and still be overstressed on every ordinary day.',
        },
      },
    ],
  },
] satisfies Question[];
