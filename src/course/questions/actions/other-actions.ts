import { expansionJoints } from '#core/actions/expansion-joints.ts';
import { lateralAction } from '#core/actions/lateral-action.ts';
import { solve } from '#core/calc/index.ts';
import { quantityIn } from '#core/calc/quantity-in.ts';
import type { Question } from '../../types.ts';

const school = solve(expansionJoints, { length: 80, climate: 'moderate' }).outputs;
const wall = solve(lateralAction, { wind: 400, seismic: 650 });

export default [
  {
    id: 'joints-coast-or-desert',
    prompt: {
      ar: 'أين يحتاج المبنى الطويل نفسه إلى فواصل أكثر؟',
      en: 'Where does the same long building need more joints?',
    },
    right: {
      text: { ar: 'في البادية', en: 'In the desert' },
      why: {
        ar: 'الفرق بين الحر والبرد هناك أكبر، والهواء الجاف يزيد الانكماش.',
        en: 'The swing between heat and cold is greater there, and dry air adds to shrinkage.',
      },
    },
    wrong: [
      {
        text: { ar: 'على الساحل', en: 'On the coast' },
        why: {
          ar: 'البحر يلطّف الحرارة، والرطوبة تقلل الانكماش.',
          en: 'The sea evens out the temperature, and damp air lessens shrinkage.',
        },
      },
      {
        text: {
          ar: 'لا فرق، فالبيتون واحد',
          en: 'It makes no difference: the concrete is the same',
        },
        why: {
          ar: 'المادة واحدة، لكن التشوه الذي يفرضه المناخ عليها يختلف.',
          en: 'The material is the same, but the deformation that the climate imposes is not.',
        },
      },
    ],
  },
  {
    id: 'joints-count',
    values: {
      joints: school.joints,
      blocks: school.blocks,
      block: { value: school.blockLength, unit: 'm' },
      fewer: school.joints - 1,
    },
    prompt: {
      ar: 'مبنى طوله 80 m في مناخ معتدل. ما أقل عدد من الفواصل يغني عن حساب الحرارة؟',
      en: 'A building is 80 m long in a moderate climate. What is the smallest number of joints that lets temperature be left out?',
    },
    right: {
      text: { ar: '{joints}', en: '{joints}' },
      why: {
        ar: 'عدد الكتل {blocks}، وطول كل منها {block}.',
        en: 'There are {blocks} blocks, each {block} long.',
      },
    },
    wrong: [
      {
        text: { ar: '{fewer}', en: '{fewer}' },
        why: {
          ar: 'تبقى كل كتلة أطول من الحد. يُدوَّر عدد الكتل إلى الأعلى دائماً.',
          en: 'Each block would still be over the limit. Always round the number of blocks up.',
        },
      },
      {
        text: { ar: '{blocks}', en: '{blocks}' },
        why: {
          ar: 'هذا عدد الكتل، والفواصل أقل منه بواحد.',
          en: 'That is the number of blocks. There is one joint fewer.',
        },
      },
    ],
  },
  {
    id: 'joints-too-long',
    prompt: {
      ar: 'لا يقبل المعماري أي فاصل في مبنى يتجاوز طوله الحد. ما العمل؟',
      en: 'The architect will accept no joint in a building that is over the limit. What then?',
    },
    right: {
      text: {
        ar: 'ندخل الحرارة والانكماش في الحساب',
        en: 'Include temperature and shrinkage in the analysis',
      },
      why: {
        ar: 'الحد يعفي من الحساب، ولا يمنع البناء الأطول.',
        en: 'The limit excuses a calculation. It does not forbid a longer building.',
      },
    },
    wrong: [
      {
        text: { ar: 'التصميم ممنوع', en: 'The design is not allowed' },
        why: {
          ar: 'يجوز تجاوز الحد إذا حُسبت آثاره.',
          en: 'The limit may be passed if the effects are calculated.',
        },
      },
      {
        text: {
          ar: 'نكبّر الأعمدة ونهمل الحرارة',
          en: 'Enlarge the columns and ignore temperature',
        },
        why: {
          ar: 'الأعمدة الأقسى تقيّد السقف أكثر، فتكبر القوى.',
          en: 'Stiffer columns restrain the slab more, so the forces grow.',
        },
      },
    ],
  },
  {
    id: 'lateral-never-added',
    values: {
      wind: quantityIn(wall, 'wind'),
      seismic: quantityIn(wall, 'seismic'),
      sum: { value: wall.inputs.wind + wall.inputs.seismic, unit: 'kN' },
    },
    prompt: {
      ar: 'القص التصميمي في جدار {wind} من الرياح و {seismic} من الزلزال. على أي قيمة نصممه؟',
      en: 'A wall’s design shear is {wind} from wind and {seismic} from earthquake. Which value is it designed for?',
    },
    right: {
      text: { ar: '{seismic}', en: '{seismic}' },
      why: { ar: 'نقارن الأثرين ونأخذ الأخطر.', en: 'Compare the two effects and take the worse.' },
    },
    wrong: [
      {
        text: { ar: '{sum}', en: '{sum}' },
        why: {
          ar: 'لا يُفترض أن تقع أشد عاصفة في ثواني الزلزال نفسها.',
          en: 'The worst storm is not assumed to strike in the very seconds of the earthquake.',
        },
      },
      {
        text: { ar: '{wind}', en: '{wind}' },
        why: {
          ar: 'الرياح أكثر تكراراً، لكن العبرة بالأثر الأكبر.',
          en: 'Wind comes more often, but the larger effect is what counts.',
        },
      },
    ],
  },
] satisfies Question[];
