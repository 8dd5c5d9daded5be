import { analyseBeam } from '#core/beams/api.ts';
import { numberTex as n } from '#core/calc/format.ts';
import { FOLLOWS, wrongLine } from '../../wrong-line.ts';

const [w, L] = [40, 6];
const { supportMoments, reactions } = analyseBeam({ spans: [L, L], dead: [w, w] });
const [atB = NaN, atA = NaN] = [supportMoments[1], reactions[0]];
const R = (w * L) / 2 - atB / L;

export default [
  wrongLine(
    'wrong-line-reaction',
    {
      ar: 'المطلوب أكبر عزم موجب في جائز له مجازان متساويان طول كل منهما 6 m، تحت حمولة 40 kN/m.',
      en: 'Find the greatest sagging moment in a beam of two equal spans of 6 m, under 40 kN/m.',
    },
    [
      {
        tex: `M_B = -${w} \\times ${L}^2/8 = ${n(atB)}`,
        why: {
          ar: 'سليم: هذا ما تعطيه معادلة العزوم الثلاثة لمجازين متساويين.',
          en: 'This is sound: it is what the three-moment equation gives for two equal spans.',
        },
      },
      {
        tex: `R_A = ${n((w * L) / 2)} + ${n(-atB)}/${L} = ${n(R)}`,
        faulty: true,
        why: {
          ar: 'ضاعت إشارة العزم. العزم السالب عند B يخفف عن A، فرد الفعل {reaction}.',
          en: 'The moment’s sign is lost. Hogging at B takes load off A, so the reaction is {reaction}.',
        },
      },
      { tex: `x = ${n(R)}/${w} = ${n(R / w)}`, why: FOLLOWS },
      { tex: `M_{AB} = R_A\\,x/2 = ${n(R ** 2 / w / 2)}`, why: FOLLOWS },
    ],
    { reaction: { value: atA, unit: 'kN' } },
  ),
];
