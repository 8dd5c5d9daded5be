import { solve, valueOf } from '#core/calc/index.ts';
import type { Quantity } from '#core/calc/units.ts';
import { curvatureFormula, wallBending } from '#core/walls/bending.ts';
import type { Question } from '../../types.ts';

const depthAt = (curvature: number): Quantity => ({
  value: Math.round(solve(wallBending, { curvature }).outputs.neutralAxis),
  unit: 'mm',
});
const slope = (es: number, ec: number): Quantity => ({
  value: valueOf(curvatureFormula, { es, ec, d: 2500 }),
  unit: '1/m',
});

export default [
  {
    id: 'wall-axis-moves',
    values: { early: depthAt(0.001), late: depthAt(0.008) },
    prompt: {
      ar: 'نزيد الانحناء من قيمة بُعيد أول خضوع إلى ثمانية أمثالها، والقوة الناظمية ثابتة. ماذا يحدث لعمق المنطقة المضغوطة؟',
      en: 'The curvature grows from just past first yield to eight times as much, under a constant axial load. What happens to the depth of the compression zone?',
    },
    right: {
      text: { ar: 'ينقص', en: 'It shrinks' },
      why: {
        ar: 'قوة الشد محدودة بالخضوع، والبيتون يعمل بإجهاد أعلى، فيكفي منه عمق أقل: من {early} إلى {late}.',
        en: 'Yield caps the tension and the concrete works at a higher stress, so less of it is needed: from {early} to {late}.',
      },
    },
    wrong: [
      {
        text: { ar: 'يزداد', en: 'It grows' },
        why: {
          ar: 'الذي يزداد هو تشوه الحافة. أما العمق فلا يعود إلى الازدياد إلا حين يتليّن البيتون.',
          en: 'It is the edge strain that grows. The depth grows again only once the concrete softens.',
        },
      },
      {
        text: { ar: 'يبقى كما هو', en: 'It stays the same' },
        why: {
          ar: 'يصح هذا لمقطع مرن بلا قوة ناظمية.',
          en: 'That is true of an elastic section with no axial load.',
        },
      },
    ],
  },
  {
    id: 'wall-curvature-sum',
    values: { sum: slope(0.008, 0.002), difference: slope(0.008, -0.002), steel: slope(0.008, 0) },
    prompt: {
      ar: 'تشوه الحافة 0.002 ضغطاً، وتشوه قضيب يبعد عنها 2.5 m هو 0.008 شداً. ما الانحناء؟',
      en: 'The edge strain is 0.002 in compression, and a bar 2.5 m from it has 0.008 in tension. What is the curvature?',
    },
    right: {
      text: { ar: '{sum}', en: '{sum}' },
      why: {
        ar: 'التشوهان على جانبي الصفر، فالفرق بينهما مجموع قيمتيهما.',
        en: 'The strains are on opposite sides of zero, so their difference is the sum of their sizes.',
      },
    },
    wrong: [
      {
        text: { ar: '{difference}', en: '{difference}' },
        why: {
          ar: 'طرحت التشوهين، وإشارتاهما مختلفتان.',
          en: 'You subtracted strains that have opposite signs.',
        },
      },
      {
        text: { ar: '{steel}', en: '{steel}' },
        why: {
          ar: 'تشوه الفولاذ وحده يُقسم على بعده عن المحور السليم، لا عن الحافة.',
          en: 'The steel strain alone goes with its distance from the neutral axis, not from the edge.',
        },
      },
    ],
  },
  {
    id: 'wall-what-is-linear',
    prompt: {
      ar: 'أي شيء نفترضه خطياً حتى بعد خضوع الفولاذ؟',
      en: 'What is assumed to stay linear even after the steel yields?',
    },
    right: {
      text: { ar: 'توزع التشوه على طول المقطع', en: 'The strain along the section' },
      why: {
        ar: 'هذه فرضية هندسية، أن يبقى المقطع مستوياً، ولا تتعلق بالمادة.',
        en: 'That plane sections stay plane is a matter of geometry, not of material.',
      },
    },
    wrong: [
      {
        text: { ar: 'توزع الإجهاد على طول المقطع', en: 'The stress along the section' },
        why: {
          ar: 'يأخذ الإجهاد شكل منحني المادة.',
          en: 'The stress takes the shape of the material’s curve.',
        },
      },
      {
        text: { ar: 'علاقة العزم بالانحناء', en: 'Moment against curvature' },
        why: {
          ar: 'تنثني عند التشقق ثم عند الخضوع.',
          en: 'That bends at cracking and again at yield.',
        },
      },
    ],
  },
  {
    id: 'wall-next-guess',
    prompt: {
      ar: 'في إحدى المحاولات خرجت محصلة الضغط أصغر من القوة المطبقة. ما الخطوة التالية؟',
      en: 'In one trial the net compression comes out below the applied load. What next?',
    },
    right: {
      text: {
        ar: 'نزيد تشوه الحافة ونبقي الانحناء',
        en: 'Raise the edge strain and keep the curvature',
      },
      why: {
        ar: 'تتعمق المنطقة المضغوطة، فيزيد الضغط وينقص الشد.',
        en: 'The compression zone deepens, so the compression rises and the tension falls.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'ننقص تشوه الحافة ونبقي الانحناء',
          en: 'Lower the edge strain and keep the curvature',
        },
        why: {
          ar: 'تصغر المنطقة المضغوطة فيكبر النقص.',
          en: 'The compression zone shrinks and the shortfall grows.',
        },
      },
      {
        text: { ar: 'نحسب العزم ونتابع', en: 'Take moments and move on' },
        why: {
          ar: 'سيكون عزماً لقوة ناظمية أخرى، أي نقطة من منحنٍ آخر.',
          en: 'That would be the moment under another axial load: a point on a different curve.',
        },
      },
    ],
  },
  {
    id: 'wall-round-knee',
    prompt: {
      ar: 'لماذا يواصل العزم صعوده بعد خضوع أبعد قضيب في جدار منتظم التسليح؟',
      en: 'Why does the moment keep rising after the farthest bar of a uniformly reinforced wall yields?',
    },
    right: {
      text: { ar: 'لأن الصفوف الداخلية لم تخضع بعد', en: 'The inner rows have not yet yielded' },
      why: {
        ar: 'يكبر إجهاد كل صف حتى يخضع بدوره، فتستدير الركبة.',
        en: 'Each row’s stress grows until it yields in turn, which rounds the knee.',
      },
    },
    wrong: [
      {
        text: { ar: 'لأن الفولاذ يتصلّد فور خضوعه', en: 'Steel hardens as soon as it yields' },
        why: {
          ar: 'بين الخضوع والتصلّد عتبة تمتد إلى 0.02.',
          en: 'A plateau that runs to 0.02 lies between yield and hardening.',
        },
      },
      {
        text: { ar: 'لأن القوة الناظمية تزداد', en: 'The axial load grows' },
        why: { ar: 'هي ثابتة على طول المنحني.', en: 'It is constant along the curve.' },
      },
    ],
  },
] satisfies Question[];
