import { solve } from '#core/calc/index.ts';
import { footing } from '#core/safety/footing.ts';
import type { Question } from '../../types.ts';

const onKern = solve(footing, { moment: 600 });
const doubled = solve(footing, { moment: 2 * onKern.inputs.moment });
const beyond = solve(footing, { moment: 2.5 * onKern.inputs.moment });
const rise = ({ outputs }: typeof onKern): number => outputs.maxStress / onKern.outputs.maxStress;

export default [
  {
    id: 'footing-double-moment',
    values: {
      moment: { value: onKern.inputs.moment, unit: 'kN.m' },
      twice: rise(doubled),
      further: rise(beyond),
    },
    prompt: {
      ar: 'المحصلة على حد النواة، عند عزم {moment} في الأداة. نضاعف العزم ونبقي القوة. كم يبقى من القاعدة ملامساً للتربة؟',
      en: 'The resultant is on the edge of the kern, at {moment} in the tool. We double the moment and keep the force. How much of the base still touches the soil?',
    },
    right: {
      text: { ar: 'نصفها', en: 'Half' },
      why: {
        ar: 'صارت المحصلة على سدس الطول من الحافة، والتماس ثلاثة أمثال ذلك. تُضرب الذروة في {twice}، وبربع آخر من العزم في {further}.',
        en: 'The resultant is now a sixth of the length from the edge, and the contact is three times that. The peak is multiplied by {twice}, and with a quarter more moment by {further}.',
      },
    },
    wrong: [
      {
        text: { ar: 'كلها', en: 'All of it' },
        why: {
          ar: 'هذا يحتاج إلى تربة تشد الطرف البعيد إلى أسفل.',
          en: 'That would need the soil to pull the far edge down.',
        },
      },
      {
        text: { ar: 'لا شيء، فالأساس ينقلب', en: 'None: the footing overturns' },
        why: {
          ar: 'الانقلاب عند ثلاثة أمثال عزم النواة، حين تبلغ المحصلة الحافة.',
          en: 'It overturns at three times the kern moment, when the resultant reaches the edge.',
        },
      },
    ],
  },
  {
    id: 'footing-why-raise',
    prompt: {
      ar: 'لماذا يُرفع إجهاد التربة المسموح مع التراكيب الزلزالية؟',
      en: 'Why is the allowable soil pressure raised for seismic combinations?',
    },
    right: {
      text: {
        ar: 'لأن الحمولات مصعّدة، وهو موضوع لغير المصعّدة',
        en: 'The loads are factored, and it was set for unfactored ones',
      },
      why: {
        ar: 'من دون هذه الزيادة يُحسب هامش الأمان مرتين.',
        en: 'Without the increase, the margin of safety would be counted twice.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'لأن الهز يرصّ التربة فيقوّيها',
          en: 'Shaking compacts and strengthens the soil',
        },
        why: {
          ar: 'قد يضعفها الهز. السبب في طريقة الحساب لا في التربة.',
          en: 'Shaking may well weaken it. The reason lies in the calculation, not in the soil.',
        },
      },
      {
        text: {
          ar: 'لأن انهيار الأساس مقبول في الزلزال',
          en: 'Foundation failure is acceptable in an earthquake',
        },
        why: {
          ar: 'ليس مقبولاً، وتحقيق التربة من شروط التصميم الزلزالي.',
          en: 'It is not. Checking the soil is one of the seismic requirements.',
        },
      },
    ],
  },
  {
    id: 'footing-which-factor',
    prompt: {
      ar: 'الإجهادان تحت طرفي أساس 300 و 100 kN/m² من تركيب زلزالي. في كم نضرب الإجهاد المسموح؟',
      en: 'A seismic combination gives 300 and 100 kN/m² under a footing’s two edges. What multiplies the allowable pressure?',
    },
    right: {
      text: { ar: '2.0', en: '2.0' },
      why: {
        ar: 'الأكبر يزيد على ضعف الأصغر، فالتوزع خطي.',
        en: 'The greater is more than twice the lesser, so the distribution is linear.',
      },
    },
    wrong: [
      {
        text: { ar: '1.6', en: '1.6' },
        why: {
          ar: 'عدم الرفع لا يكفي لهذا السطر. يلزم أن تقل النسبة عن 2.',
          en: 'Having no uplift does not put it in this row. The ratio must be below 2.',
        },
      },
      {
        text: { ar: '1.33', en: '1.33' },
        why: {
          ar: 'هذه زيادة لحمولات الاستثمار مع الرياح والتشوهات المفروضة.',
          en: 'That is an increase for service loads with wind and imposed deformation.',
        },
      },
    ],
  },
  {
    id: 'footing-outside',
    prompt: {
      ar: 'خرجت المحصلة من قاعدة الأساس. أي إجراء ينفع؟',
      en: 'The resultant falls outside a footing’s base. What helps?',
    },
    right: {
      text: { ar: 'إطالة الأساس باتجاه العزم', en: 'Lengthening it along the moment' },
      why: {
        ar: 'يجب أن تعود المحصلة إلى داخل القاعدة قبل أي حديث عن الإجهاد.',
        en: 'The resultant must be back inside the base before pressure means anything.',
      },
    },
    wrong: [
      {
        text: { ar: 'تربة إجهادها المسموح أكبر', en: 'Soil with a higher allowable pressure' },
        why: {
          ar: 'المشكلة في التوازن، والأساس ينقلب ولو كان على صخر.',
          en: 'The trouble is equilibrium. The footing would overturn even on rock.',
        },
      },
      {
        text: { ar: 'إنقاص القوة الشاقولية', en: 'Reducing the vertical force' },
        why: {
          ar: 'هذا يزيد اللامركزية، فهي العزم مقسوماً على القوة.',
          en: 'That increases the eccentricity, which is the moment divided by the force.',
        },
      },
    ],
  },
] satisfies Question[];
