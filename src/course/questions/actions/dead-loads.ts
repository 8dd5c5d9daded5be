import { finishLoadTable, layers } from '#core/actions/layers.ts';
import { occupancyTable } from '#core/actions/occupancy.ts';
import { unitWeightTable } from '#core/actions/unit-weights.ts';
import { numberAt, solve, type SolutionOf } from '#core/calc/index.ts';
import { quantityIn } from '#core/calc/quantity-in.ts';
import type { Quantity } from '#core/calc/units.ts';
import type { Question } from '../../types.ts';

const slabOf = (material: 'plain-concrete' | 'reinforced-concrete'): SolutionOf<typeof layers> =>
  solve(layers, {
    layers: [{ thickness: 0.18, unitWeight: numberAt(unitWeightTable, material, 'weight') }],
  });
const allowance = (row: 'plain' | 'roof'): Quantity => ({
  value: numberAt(finishLoadTable, row, 'load'),
  unit: 'kN/m2',
});

const floor = solve(layers);
const slab = slabOf('reinforced-concrete');
const plainSlab = slabOf('plain-concrete');

export default [
  {
    id: 'dead-finishes-share',
    values: {
      finishes: quantityIn(floor, 'finishes'),
      live: { value: numberAt(occupancyTable, 'home-rooms', 'load'), unit: 'kN/m2' },
    },
    prompt: {
      ar: 'في سقف شقة بلاط ومونة ورمل وطينة سقف، مجموع سماكاتها 12 cm. كيف يقارَن وزنها بحمولة السكان والأثاث، وهي {live}؟',
      en: 'A flat’s floor has tiles, mortar, sand and ceiling plaster, 12 cm in all. How does their weight compare with the {live} allowed for people and furniture?',
    },
    right: {
      text: { ar: 'أثقل منها', en: 'They are heavier' },
      why: {
        ar: 'تزن التغطية {finishes}، قبل أن نحسب البلاطة نفسها.',
        en: 'The finishes weigh {finishes}, before the slab itself is counted.',
      },
    },
    wrong: [
      {
        text: { ar: 'نحو نصفها', en: 'About half of it' },
        why: {
          ar: 'كل 5 cm من هذه المواد تزن وحدها نحو نصف تلك الحمولة.',
          en: 'Every 5 cm of these materials alone weighs about half that load.',
        },
      },
      {
        text: { ar: 'أصغر من أن تُحسب', en: 'Too small to count' },
        why: {
          ar: 'هي رقيقة، لكنها بكثافة الحجر وتغطي السقف كله.',
          en: 'They are thin, but they are as dense as stone and cover the whole floor.',
        },
      },
    ],
  },
  {
    id: 'dead-slab-weight',
    values: {
      load: quantityIn(slab, 'load'),
      plain: quantityIn(plainSlab, 'load'),
      slip: { value: slab.outputs.load * 100, unit: 'kN/m2' },
    },
    prompt: {
      ar: 'ما الوزن الذاتي لبلاطة مصمتة من البيتون المسلح سماكتها 18 cm؟',
      en: 'What does a solid reinforced concrete slab 18 cm thick weigh?',
    },
    right: {
      text: { ar: '{load}', en: '{load}' },
      why: {
        ar: 'الوزن الحجمي للبيتون المسلح مضروباً في 0.18 m.',
        en: 'The unit weight of reinforced concrete times 0.18 m.',
      },
    },
    wrong: [
      {
        text: { ar: '{plain}', en: '{plain}' },
        why: {
          ar: 'هذا وزن البيتون العادي، والتسليح يزيده.',
          en: 'That is plain concrete. The steel adds to it.',
        },
      },
      {
        text: { ar: '{slip}', en: '{slip}' },
        why: {
          ar: 'دخلت السماكة بالسنتيمتر، والصحيح بالمتر.',
          en: 'The thickness went in as centimetres instead of metres.',
        },
      },
    ],
  },
  {
    id: 'dead-roof-minimum',
    values: {
      found: { value: 2.4, unit: 'kN/m2' },
      least: allowance('roof'),
      plain: allowance('plain'),
    },
    prompt: {
      ar: 'حسبت تغطية السطح النهائي فوجدتها {found}. ماذا تعتمد؟',
      en: 'You calculate the finishes of the top roof as {found}. What do you design for?',
    },
    right: {
      text: { ar: '{least}', en: '{least}' },
      why: {
        ar: 'تغطية السطح النهائي تُحسب، ثم تُرفع إلى الحد الأدنى إن نقصت عنه.',
        en: 'A top roof’s finishes are calculated, then raised to the minimum if they fall short.',
      },
    },
    wrong: [
      {
        text: { ar: '{found}', en: '{found}' },
        why: {
          ar: 'الحساب مطلوب، لكن للسطح النهائي حداً أدنى.',
          en: 'The calculation is required, but a top roof also has a minimum.',
        },
      },
      {
        text: { ar: '{plain}', en: '{plain}' },
        why: {
          ar: 'هذه لسقف عادي بلا تمديدات مطمورة لم تُحسب طبقاته.',
          en: 'That is for an ordinary floor with no buried services whose layers were not calculated.',
        },
      },
    ],
  },
  {
    id: 'dead-which',
    prompt: { ar: 'أي هذه حمولة دائمة؟', en: 'Which of these is a dead load?' },
    right: {
      text: { ar: 'جدار بلوك مبني على البلاطة', en: 'A block wall built on the slab' },
      why: {
        ar: 'هو غير حامل، لكنه ثابت في مكانه ووزنه معروف.',
        en: 'It carries nothing, but it stays in place and its weight is known.',
      },
    },
    wrong: [
      {
        text: { ar: 'خزانة كتب ثقيلة', en: 'A heavy bookcase' },
        why: {
          ar: 'قد تبقى سنين، لكن نقلها ممكن، فهي حمولة إضافية.',
          en: 'It may stay for years, but it can be moved, so it is live load.',
        },
      },
      {
        text: {
          ar: 'الثلج في بلدة يتساقط فيها كل شتاء',
          en: 'Snow in a town where it falls every winter',
        },
        why: {
          ar: 'التكرار غير الدوام. الثلج حمولة مناخية.',
          en: 'Recurring is not permanent. Snow is a climatic load.',
        },
      },
    ],
  },
] satisfies Question[];
