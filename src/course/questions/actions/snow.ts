import { SNOW } from '#core/actions/snow-depth.ts';
import { snow } from '#core/actions/snow.ts';
import { solve } from '#core/calc/index.ts';
import { quantityIn } from '#core/calc/quantity-in.ts';
import type { Quantity } from '#core/calc/units.ts';
import type { Question } from '../../types.ts';

const load = (altitude: number): Quantity => quantityIn(solve(snow, { altitude }), 'flatLoad');

export default [
  {
    id: 'snow-double-altitude',
    values: { low: load(800), high: load(1600) },
    prompt: {
      ar: 'نقلنا بيتاً سطحه أفقي من علو 800 m إلى علو 1600 m. ماذا يحدث لحمولة الثلج؟',
      en: 'A flat-roofed house moves from an altitude of 800 m to 1600 m. What happens to its snow load?',
    },
    right: {
      text: { ar: 'تزيد على ثلاثة أمثالها', en: 'It more than triples' },
      why: {
        ar: 'ترتفع من {low} إلى {high}، فالخط لا يبدأ من سطح البحر، ويشتد ميله صعوداً.',
        en: 'It goes from {low} to {high}. The line does not start at sea level, and it steepens as it climbs.',
      },
    },
    wrong: [
      {
        text: { ar: 'تتضاعف', en: 'It doubles' },
        why: {
          ar: 'يصح هذا لو تناسبت الحمولة مع العلو، لكن في كل علاقة حداً مطروحاً.',
          en: 'That would need the load to be proportional to altitude, but each formula subtracts a constant.',
        },
      },
      {
        text: { ar: 'تزيد بنحو النصف', en: 'It rises by about half' },
        why: {
          ar: 'الزيادة أسرع من زيادة العلو نفسه، لا أبطأ.',
          en: 'The load grows faster than the altitude, not slower.',
        },
      },
    ],
  },
  {
    id: 'snow-gentle-pitch',
    prompt: {
      ar: 'ما عامل الميل لسطح ميله 15°؟',
      en: 'What is the pitch factor for a roof at 15°?',
    },
    right: {
      text: { ar: '1', en: '1' },
      why: { ar: 'حتى 25° تؤخذ الحمولة كاملة.', en: 'Up to 25° the load is taken in full.' },
    },
    wrong: [
      {
        text: { ar: '$(75 - 15)/50$', en: '$(75 - 15)/50$' },
        why: {
          ar: 'هذا أكبر من الواحد. العلاقة للتخفيض، ولا تُستعمل إلا فوق 25°.',
          en: 'That is more than one. The formula reduces, and applies only above 25°.',
        },
      },
      {
        text: { ar: '$\\cos 15^\\circ$', en: '$\\cos 15^\\circ$' },
        why: {
          ar: 'العامل يصف انزلاق الثلج، وليس إسقاطاً هندسياً.',
          en: 'The factor describes snow sliding off. It is not a geometric projection.',
        },
      },
    ],
  },
  {
    id: 'snow-which-height',
    prompt: {
      ar: 'برج ارتفاعه 60 m في مدينة تعلو 220 m عن البحر. ما قيمة $h$ في جدول الثلج؟',
      en: 'A 60 m tower stands in a town 220 m above the sea. What is $h$ in the snow table?',
    },
    right: {
      text: { ar: '220 m', en: '220 m' },
      why: {
        ar: 'يصف الجدول مناخ الموقع، فندخله بعلو الموقع.',
        en: 'The table describes the site’s climate, so it is entered with the site’s altitude.',
      },
    },
    wrong: [
      {
        text: { ar: '60 m', en: '60 m' },
        why: {
          ar: 'يُقاس $h$ من الأرض في علاقة الرياح، أما هنا فمن سطح البحر.',
          en: 'The wind formula measures $h$ from the ground. Here it is measured from sea level.',
        },
      },
      {
        text: { ar: '160 m', en: '160 m' },
        why: {
          ar: 'لا معنى لطرح ارتفاع البرج من علو الموقع.',
          en: 'There is no reason to subtract the tower’s height from the altitude.',
        },
      },
    ],
  },
  {
    id: 'snow-ice-equivalent',
    values: { depth: { value: (SNOW.thickestIce * SNOW.ice) / SNOW.mean, unit: 'm' } },
    prompt: {
      ar: 'كم من الثلج المتوسط يعادل وزنه 50 mm من الجليد؟',
      en: 'What depth of average snow weighs as much as 50 mm of ice?',
    },
    right: {
      text: { ar: '{depth}', en: '{depth}' },
      why: {
        ar: 'الجليد يُحسب بوزن الماء، وهو أربعة أمثال الثلج المتوسط.',
        en: 'Ice is taken at the weight of water, four times that of average snow.',
      },
    },
    wrong: [
      {
        text: { ar: '0.05 m', en: '0.05 m' },
        why: {
          ar: 'المادة واحدة، لكن معظم حجم الثلج هواء.',
          en: 'It is the same substance, but most of snow’s volume is air.',
        },
      },
      {
        text: { ar: '0.5 m', en: '0.5 m' },
        why: {
          ar: 'هذا لأخفّ الثلج، لا لمتوسطه.',
          en: 'That is for the lightest snow, not the average.',
        },
      },
    ],
  },
] satisfies Question[];
