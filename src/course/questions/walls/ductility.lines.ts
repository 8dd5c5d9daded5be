import { numberTex as n } from '#core/calc/format.ts';
import { valueOf } from '#core/calc/index.ts';
import { curvatureFormula } from '#core/walls/bending.ts';
import { ductilityFormula, yieldCurvatureFormula } from '#core/walls/curve.ts';
import { FOLLOWS, wrongLine } from '../../wrong-line.ts';

const phiY = valueOf(yieldCurvatureFormula, { first: 0.001, Mn: 2400, My: 2000 });
const phiU = valueOf(curvatureFormula, { es: 0.02, ec: 0.004, d: 2000 });
const slipped = valueOf(curvatureFormula, { es: 0.02, ec: -0.004, d: 2000 });

export default [
  wrongLine(
    'wrong-line-curvature',
    {
      ar: 'المطلوب مطاوعة انحناء جدار يخضع أولاً عند انحناء 0.001 /m وعزم 2000 kN·m، وعزمه الاسمي 2400 kN·m. عند النقطة الحدية يكون تشوه ضغط الحافة 0.004، وتشوه الشد 0.02 في قضيب يبعد عنها 2 m.',
      en: 'Find the curvature ductility of a wall that first yields at 0.001 /m and 2000 kN·m, and whose nominal moment is 2400 kN·m. At the ultimate point the edge is compressed by 0.004, and a bar 2 m from it is stretched by 0.02.',
    },
    [
      {
        tex: `\\varphi_y = 0.001 \\times 2400/2000 = ${n(phiY)}`,
        why: {
          ar: 'سليم: مدّ الخط المرن من أول خضوع حتى العزم الاسمي.',
          en: 'This is sound: the elastic line is extended from first yield to the nominal moment.',
        },
      },
      {
        tex: `\\varphi_u = (0.02 - 0.004)/2 = ${n(slipped)}`,
        faulty: true,
        why: {
          ar: 'التشوهان على جانبي المحور السليم، فتُجمع قيمتاهما. الانحناء {curvature} والمطاوعة {ductility}.',
          en: 'The two strains lie on opposite sides of the neutral axis, so their sizes add. The curvature is {curvature} and the ductility {ductility}.',
        },
      },
      {
        tex: `\\mu_\\varphi = ${n(slipped)}/${n(phiY)} = ${n(valueOf(ductilityFormula, { phiU: slipped, phiY }))}`,
        why: FOLLOWS,
      },
    ],
    {
      curvature: { value: phiU, unit: '1/m' },
      ductility: valueOf(ductilityFormula, { phiU, phiY }),
    },
  ),
];
