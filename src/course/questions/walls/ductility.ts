import { solve, valueOf } from '#core/calc/index.ts';
import { ductilityFormula } from '#core/walls/curve.ts';
import { wallDuctility } from '#core/walls/ductility.ts';
import { wallSway } from '#core/walls/sway.ts';
import type { Question } from '../../types.ts';

const light = solve(wallDuctility, { axial: 1000 }).outputs;
const heavy = solve(wallDuctility, { axial: 4000 }).outputs;
const thick = solve(wallDuctility, { axial: 4000, thickness: 400 }).outputs;
const tenths = (value: number): number => Number(value.toFixed(1));

export default [
  {
    id: 'wall-more-load',
    values: {
      gain: tenths(heavy.peakMoment / light.peakMoment),
      before: tenths(light.ductility),
      after: tenths(heavy.ductility),
    },
    prompt: {
      ar: 'زدنا القوة الناظمية على جدار المختبر إلى أربعة أمثالها. ماذا يحدث؟',
      en: 'The axial load on the laboratory’s wall is made four times as large. What happens?',
    },
    right: {
      text: { ar: 'تزيد المقاومة وتنقص المطاوعة', en: 'Strength rises and ductility falls' },
      why: {
        ar: 'يُضرب عزم الذروة في {gain}، وتهبط المطاوعة من {before} إلى {after}.',
        en: 'The peak moment is multiplied by {gain}, and the ductility falls from {before} to {after}.',
      },
    },
    wrong: [
      {
        text: { ar: 'تنقص الاثنتان', en: 'Both fall' },
        why: {
          ar: 'تحت النقطة التوازنية يغلق الضغط الشقوق ويزيد العزم المقاوم.',
          en: 'Below the balanced point, compression closes cracks and adds moment strength.',
        },
      },
      {
        text: { ar: 'تزيد الاثنتان', en: 'Both rise' },
        why: {
          ar: 'المنطقة المضغوطة الأعمق تبلغ تشوهها الحدي عند انحناء أصغر.',
          en: 'A deeper compression zone reaches its limiting strain at a smaller curvature.',
        },
      },
    ],
  },
  {
    id: 'wall-ductility-ratio',
    values: {
      right: valueOf(ductilityFormula, { phiU: 0.012, phiY: 0.0015 }),
      early: valueOf(ductilityFormula, { phiU: 0.012, phiY: 0.001 }),
      plastic: valueOf(ductilityFormula, { phiU: 0.012 - 0.0015, phiY: 0.0015 }),
    },
    prompt: {
      ar: 'أول خضوع عند انحناء 0.001، وزاوية الخطين عند 0.0015، والنقطة الحدية عند 0.012. ما مطاوعة الانحناء؟',
      en: 'First yield is at a curvature of 0.001, the bilinear corner at 0.0015 and the ultimate point at 0.012. What is the curvature ductility?',
    },
    right: {
      text: { ar: '{right}', en: '{right}' },
      why: {
        ar: 'الانحناء الحدي على انحناء الزاوية.',
        en: 'The ultimate curvature over the corner’s.',
      },
    },
    wrong: [
      {
        text: { ar: '{early}', en: '{early}' },
        why: {
          ar: 'قسمت على أول خضوع، وهو لا يحدد إلا ميل الخط الأول.',
          en: 'You divided by first yield, which only sets the slope of the first line.',
        },
      },
      {
        text: { ar: '{plastic}', en: '{plastic}' },
        why: {
          ar: 'أخذت الجزء اللدن وحده، والبسط هو الانحناء كله.',
          en: 'You took the plastic part alone. The numerator is the whole curvature.',
        },
      },
    ],
  },
  {
    id: 'wall-why-reduce',
    prompt: {
      ar: 'ما الذي يبرر تصميم الجدار لقوة زلزالية أصغر من القوة المرنة؟',
      en: 'What justifies designing a wall for less than the elastic earthquake force?',
    },
    right: {
      text: {
        ar: 'قدرته على الخضوع وتبديد الطاقة مع بقاء مقاومته',
        en: 'It can yield and dissipate energy while keeping its strength',
      },
      why: {
        ar: 'نقبل الضرر ونمنع الانهيار. فإن غابت المطاوعة سقط المبرر.',
        en: 'We accept damage and prevent collapse. Without ductility the justification is gone.',
      },
    },
    wrong: [
      {
        text: { ar: 'عوامل الأمان تغطي الفرق', en: 'The safety factors cover the difference' },
        why: {
          ar: 'هي لتفاوت الحمولات والمواد، والتخفيض الزلزالي أكبر منها.',
          en: 'They are for scatter in loads and materials, and the seismic reduction is larger than they are.',
        },
      },
      {
        text: {
          ar: 'الزلزال أقصر من أن يخضع فيه الفولاذ',
          en: 'An earthquake is too brief for the steel to yield',
        },
        why: {
          ar: 'بل نتوقع أن يخضع، ونصمم على ذلك.',
          en: 'We expect it to yield, and design for that.',
        },
      },
    ],
  },
  {
    id: 'wall-thicker',
    values: { before: tenths(heavy.ductility), after: tenths(thick.ductility) },
    prompt: {
      ar: 'مطاوعة جدار ثقيل الحمولة لا تكفي. أي تعديل يزيدها؟',
      en: 'A heavily loaded wall is not ductile enough. Which change helps?',
    },
    right: {
      text: { ar: 'زيادة سماكته', en: 'Making it thicker' },
      why: {
        ar: 'تتسع المنطقة المضغوطة فيقل عمقها. من 300 mm إلى 400 mm تصعد مطاوعة جدار المختبر الثقيل من {before} إلى {after}.',
        en: 'A wider compression zone is a shallower one. From 300 mm to 400 mm, the laboratory’s heavy wall goes from {before} to {after}.',
      },
    },
    wrong: [
      {
        text: { ar: 'تكبير قطر قضبانه كلها', en: 'Using bigger bars throughout' },
        why: {
          ar: 'شد أكبر يحتاج إلى منطقة مضغوطة أعمق.',
          en: 'More tension needs a deeper compression zone.',
        },
      },
      {
        text: { ar: 'استعمال فولاذ أعلى مقاومة', en: 'Using stronger steel' },
        why: {
          ar: 'يتأخر الخضوع ويزيد الشد، وكلاهما ينقص النسبة.',
          en: 'Yield comes later and the tension grows, and both lower the ratio.',
        },
      },
    ],
  },
  {
    id: 'wall-top-ductility',
    values: {
      top: tenths(
        solve(wallSway, { ductility: 10, height: 18, hingeLength: 1.5 }).outputs
          .displacementDuctility,
      ),
    },
    prompt: {
      ar: 'مطاوعة الانحناء في قاعدة جدار ارتفاعه 18 m هي 10. ما مطاوعة انتقال قمته؟',
      en: 'The base of an 18 m wall has a curvature ductility of 10. What is the displacement ductility of its top?',
    },
    right: {
      text: { ar: 'أقل من 10 بكثير', en: 'Well below 10' },
      why: {
        ar: 'لا يخضع إلا أسفل الجدار. بمفصل طوله 1.5 m تكون {top}.',
        en: 'Only the foot of the wall yields. With a hinge 1.5 m long it is {top}.',
      },
    },
    wrong: [
      {
        text: { ar: '10 أيضاً', en: 'Also 10' },
        why: {
          ar: 'يصح لو تضاعف الانحناء عشر مرات على الارتفاع كله.',
          en: 'That would need the curvature to grow tenfold over the whole height.',
        },
      },
      {
        text: { ar: 'أكثر من 10، لطول الذراع', en: 'Above 10, because of the long lever' },
        why: {
          ar: 'الارتفاع يكبّر انتقال الخضوع أيضاً، وبنسبة أكبر.',
          en: 'Height enlarges the yield displacement too, and by more.',
        },
      },
    ],
  },
] satisfies Question[];
