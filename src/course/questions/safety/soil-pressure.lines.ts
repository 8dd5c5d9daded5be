import { numberTex as n } from '#core/calc/format.ts';
import { solve, valueOf } from '#core/calc/index.ts';
import { footing } from '#core/safety/footing.ts';
import { maxStressFormula, meanStressFormula } from '#core/safety/soil-pressure.ts';
import { wrongLine } from '../../wrong-line.ts';

const [N, M, L, B] = [1200, 1080, 3, 2];
const { eccentricity: e, maxStress } = solve(footing, {
  axial: N,
  moment: M,
  length: L,
  width: B,
}).outputs;
const s = valueOf(meanStressFormula, { N, B, L });

export default [
  wrongLine(
    'wrong-line-footing',
    {
      ar: 'المطلوب أكبر إجهاد تحت أساس طوله 3 m وعرضه 2 m، يحمل قوة 1200 kN وعزماً 1080 kN·m في اتجاه طوله.',
      en: 'Find the greatest pressure under a footing 3 m long and 2 m wide, with a force of 1200 kN and a moment of 1080 kN·m along its length.',
    },
    [
      {
        tex: `e = ${M}/${N} = ${n(e)}`,
        why: {
          ar: 'سليم. قارن هذه القيمة بسدس الطول قبل أن تتابع.',
          en: 'This is sound. Compare it with a sixth of the length before you go on.',
        },
      },
      {
        tex: `\\sigma_0 = ${N}/(${B} \\times ${L}) = ${n(s)}`,
        why: {
          ar: 'هذا فعلاً الإجهاد الوسطي على كامل القاعدة. السؤال: ماذا فعل به؟',
          en: 'That is indeed the mean pressure over the whole base. The question is what is done with it.',
        },
      },
      {
        tex: `\\sigma_{max} = \\sigma_0\\,(1 + 6e/${L}) = ${n(valueOf(maxStressFormula, { s, e, L }))}`,
        faulty: true,
        why: {
          ar: 'المحصلة خارج النواة، وهذه العلاقة تفترض أن التربة تشد. بعد ارتفاع طرف الأساس يبلغ الإجهاد {stress}.',
          en: 'The resultant is outside the kern, and this formula would have the soil pull. With one edge lifted, the pressure reaches {stress}.',
        },
      },
    ],
    { stress: { value: maxStress, unit: 'kN/m2 soil' } },
  ),
];
