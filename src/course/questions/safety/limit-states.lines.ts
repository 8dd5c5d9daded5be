import { numberTex as n } from '#core/calc/format.ts';
import { solve } from '#core/calc/index.ts';
import { limitState } from '#core/safety/limit-state.ts';
import { FOLLOWS, wrongLine } from '../../wrong-line.ts';

const beam = { span: 6, momentResistance: 250 };
const right = solve(limitState, { ...beam, dead: 24, live: 8 }).outputs;
const swapped = solve(limitState, { ...beam, dead: 8, live: 24 }).outputs;

export default [
  wrongLine(
    'wrong-line-factors',
    {
      ar: 'المطلوب تحقيق جائز بسيط مجازه 6 m في الانعطاف. حمولته الدائمة 24 kN/m والإضافية 8 kN/m، ومقاومته قبل التخفيض 250 kN·m.',
      en: 'Check a simple beam of 6 m in bending. Its dead load is 24 kN/m, its live load 8 kN/m and its unreduced strength 250 kN·m.',
    },
    [
      {
        tex: `\\Omega M_R = 0.9 \\times 250 = ${n(right.momentCapacity)}`,
        why: {
          ar: 'سليم: هذا عامل تخفيض المقاومة في الانعطاف.',
          en: 'This is sound: that is the strength reduction factor for bending.',
        },
      },
      {
        tex: `w_U = 1.7 \\times 24 + 1.4 \\times 8 = ${n(swapped.load)}`,
        faulty: true,
        why: {
          ar: 'بدّل بين العاملين. الحمولة المصعّدة {load} وعزمها {moment}، فالجائز محقق.',
          en: 'The factors are swapped. The factored load is {load} and its moment {moment}, so the beam is adequate.',
        },
      },
      { tex: `M_U = ${n(swapped.load)} \\times 6^2/8 = ${n(swapped.moment)}`, why: FOLLOWS },
      { tex: 'M_U > \\Omega M_R', why: FOLLOWS },
    ],
    { load: { value: right.load, unit: 'kN/m' }, moment: { value: right.moment, unit: 'kN.m' } },
  ),
];
