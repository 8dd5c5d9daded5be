import { wind } from '#core/actions/wind.ts';
import { numberTex as n } from '#core/calc/format.ts';
import { solve } from '#core/calc/index.ts';
import { FOLLOWS, wrongLine } from '../../wrong-line.ts';

const right = solve(wind, { gust: 48, height: 24, width: 16 }).outputs;
const { designSpeed: V, dynamicPressure: Wd } = solve(wind, {
  gust: 48,
  height: 16,
  width: 16,
}).outputs;
const { heightFactor: Kh, shapeFactor: a0 } = right;

export default [
  wrongLine(
    'wrong-line-wind',
    {
      ar: 'المطلوب ضغط الرياح عند قمة مبنى مستطيل في دمشق، ارتفاعه 24 m وعرض واجهته 16 m، في موقع اعتيادي.',
      en: 'Find the wind pressure at the top of a rectangular building in Damascus, 24 m high and 16 m wide, on a normal site.',
    },
    [
      {
        tex: `K_h = 2.5\\,(1 - 42/84) = ${n(Kh)}`,
        why: {
          ar: 'سليم: المقام هو العلو مضافاً إليه 60.',
          en: 'This is sound: the denominator is the height plus 60.',
        },
      },
      {
        tex: `V = 48/1.35 = ${n(V)}`,
        faulty: true,
        why: {
          ar: 'اختار العامل بعرض الواجهة. البعد الأكبر هو الارتفاع، فالسرعة التصميمية {speed}.',
          en: 'The divisor was picked by the facade’s width. The larger dimension is the height, so the design speed is {speed}.',
        },
      },
      { tex: `W_d = ${n(V)}^2/1630 = ${n(Wd)}`, why: FOLLOWS },
      {
        tex: `W_e = ${n(a0)} \\times ${n(Kh)} \\times ${n(Wd)} = ${n(a0 * Kh * Wd)}`,
        why: FOLLOWS,
      },
    ],
    { speed: { value: right.designSpeed, unit: 'm/s' } },
  ),
];
