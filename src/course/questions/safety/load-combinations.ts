import { solve } from '#core/calc/index.ts';
import { combinations } from '#core/safety/combinations.ts';
import type { Question } from '../../types.ts';

const shaken = solve(combinations, { seismic: 160 });

export default [
  {
    id: 'combinations-first-tension',
    values: { seismic: shaken.inputs.seismic, least: shaken.outputs.min },
    prompt: {
      ar: 'عمود مضغوط، نزيد أثر الزلزال عليه شيئاً فشيئاً. أي تركيب يُظهر فيه الشد أولاً؟',
      en: 'We gradually increase the earthquake’s effect on a compressed column. Which combination shows tension first?',
    },
    right: {
      text: {
        ar: 'تركيب $0.9D$ والمركبتان رافعتان',
        en: 'The $0.9D$ one, with both parts lifting',
      },
      why: {
        ar: 'الوزن هو ما يقاوم الرفع، وهذا أقل وزن. ارفع $E_h$ في الأداة إلى {seismic} تجد {least}.',
        en: 'Weight is what resists lifting, and this has the least. Raise $E_h$ to {seismic} in the tool and it gives {least}.',
      },
    },
    wrong: [
      {
        text: {
          ar: 'تركيب $1.2D$ والمركبتان رافعتان',
          en: 'The $1.2D$ one, with both parts lifting',
        },
        why: {
          ar: 'عوامله الأكبر تزيد الضغط، فتؤخر ظهور الشد.',
          en: 'Its larger factors add compression, which delays the tension.',
        },
      },
      {
        text: { ar: 'التركيب الأساسي', en: 'The basic combination' },
        why: {
          ar: 'لا زلزال فيه، فلا يتغير أصلاً.',
          en: 'It has no earthquake in it, so it does not change at all.',
        },
      },
    ],
  },
  {
    id: 'combinations-wind-and-quake',
    prompt: {
      ar: 'مبنى على الساحل معرّض لرياح شديدة ولزلازل. كيف ندخلهما؟',
      en: 'A coastal building faces both strong wind and earthquakes. How do they enter the design?',
    },
    right: {
      text: {
        ar: 'كلٌّ في تراكيبه، ونأخذ الأسوأ',
        en: 'Each in its own combinations, taking the worse',
      },
      why: {
        ar: 'اجتماع ذروتيهما في لحظة واحدة احتمال مهمل.',
        en: 'The chance of both peaking at the same moment is negligible.',
      },
    },
    wrong: [
      {
        text: { ar: 'نجمعهما في تركيب واحد', en: 'Added in one combination' },
        why: {
          ar: 'تنص المحاضرة على أنهما لا يُجمعان.',
          en: 'The lecture says that they are not combined.',
        },
      },
      {
        text: { ar: 'نكتفي بالزلزال دائماً', en: 'The earthquake alone, always' },
        why: {
          ar: 'قد تحكم الرياح في مبنى خفيف واسع الواجهة.',
          en: 'Wind may govern a light building with a broad facade.',
        },
      },
    ],
  },
  {
    id: 'combinations-which-f1',
    prompt: {
      ar: 'صالة اجتماعات عامة حمولتها الإضافية 4 kN/m². ما قيمة $f_1$؟',
      en: 'A public meeting hall has a live load of 4 kN/m². What is $f_1$?',
    },
    right: {
      text: { ar: '1.0', en: '1.0' },
      why: {
        ar: 'التجمع العام يكفي وحده، مهما كانت الحمولة.',
        en: 'Public assembly is enough by itself, whatever the load.',
      },
    },
    wrong: [
      {
        text: { ar: '0.5', en: '0.5' },
        why: {
          ar: 'الحمولة دون 5 kN/m² فعلاً، لكن أحد الشرطين يكفي.',
          en: 'The load is indeed below 5 kN/m², but either condition is enough.',
        },
      },
      {
        text: { ar: '0.7', en: '0.7' },
        why: {
          ar: 'هذه قيمة $f_2$ لسطح يحبس الثلج.',
          en: 'That is $f_2$ for a roof that traps snow.',
        },
      },
    ],
  },
  {
    id: 'combinations-when-special',
    prompt: {
      ar: 'أي عنصر يلزم تحقيقه على التراكيب الخاصة ذات $\\Omega_0$؟',
      en: 'Which member must be checked for the special combinations with $\\Omega_0$?',
    },
    right: {
      text: { ar: 'عمود يحمل جدار قص منقطعاً', en: 'A column under a discontinued shear wall' },
      why: {
        ar: 'قد يوصل إليه الجدار قوة أكبر بكثير من التصميمية، ولا طريق آخر لها.',
        en: 'The wall may deliver far more than the design force, and there is no other route for it.',
      },
    },
    wrong: [
      {
        text: { ar: 'كل عمود في منطقة زلزالية', en: 'Every column in a seismic zone' },
        why: {
          ar: 'التراكيب الأساسية للجميع، والخاصة لما يسند جملة منقطعة.',
          en: 'The basic combinations are for all. The special ones are for what supports a discontinuous system.',
        },
      },
      {
        text: {
          ar: 'جدار قص مستمر حتى الأساس',
          en: 'A shear wall that runs down to its foundation',
        },
        why: {
          ar: 'مسار حمولته متصل، فتكفيه التراكيب الأساسية.',
          en: 'Its load path is unbroken, so the basic combinations are enough.',
        },
      },
    ],
  },
] satisfies Question[];
