import { numberTex as n } from '#core/calc/format.ts';
import { solve } from '#core/calc/index.ts';
import { creep } from '#core/concrete/creep.ts';
import { FOLLOWS, wrongLine } from '../../wrong-line.ts';

const right = solve(creep, {
  stress: 8,
  fc: 25,
  length: 5000,
  kc: 2,
  ka: 1,
  kb: 1,
  kd: 1,
  kt: 1,
}).outputs;
const { modulus: E, elasticStrain: e, creepStrain: crept } = right;

export default [
  wrongLine(
    'wrong-line-creep',
    {
      ar: 'المطلوب التقاصر الكلي تحت الحمولة لعمود ارتفاعه 5 m وإجهاده الدائم 8 MPa. مقاومة البيتون 25 MPa وعامل الزحف 2.',
      en: 'Find the total shortening under load of a column 5 m high at a sustained 8 MPa. The concrete’s strength is 25 MPa and the creep coefficient 2.',
    },
    [
      {
        tex: `E_c = 4750\\sqrt{25} = ${n(E)}`,
        why: {
          ar: 'سليم: هذا عامل المرونة الخاص بحساب السهوم، والزحف يُضاف بعده.',
          en: 'This is sound: it is the modulus for deflections, and creep is added afterwards.',
        },
      },
      {
        tex: `\\varepsilon_{ce} = 8/${n(E)} = ${n(e)}`,
        why: {
          ar: 'سليم: التشوه المرن هو الإجهاد على عامل المرونة.',
          en: 'This is sound: the elastic strain is the stress over the modulus.',
        },
      },
      {
        tex: `\\varepsilon_{ct} = 2\\,\\varepsilon_{ce} = ${n(crept)}`,
        faulty: true,
        why: {
          ar: 'هذا تشوه الزحف وحده. الكلي يُضرب بالعامل $1 + \\phi$، فيكون التقاصر {shortening}.',
          en: 'That is the creep strain alone. The total takes the factor $1 + \\phi$, and the shortening is {shortening}.',
        },
      },
      { tex: `\\Delta l = 5000\\,\\varepsilon_{ct} = ${n(crept * 5000)}`, why: FOLLOWS },
    ],
    { shortening: { value: right.shortening, unit: 'mm' } },
  ),
];
