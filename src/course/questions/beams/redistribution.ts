import { redistribution } from '#core/beams/redistribution.ts';
import { solve } from '#core/calc/index.ts';
import type { Question } from '../../types.ts';

const usual = solve(redistribution).outputs;
const percentOf = (
  tension: number,
  compression: number,
  balanced: number,
): { value: number; unit: '%' } => ({
  value: solve(redistribution, { tension, compression, balanced }).outputs.percent,
  unit: '%',
});

export default [
  {
    id: 'redistribution-span-gain',
    values: {
      saved: { value: usual.supportMoment - usual.elasticSupportMoment, unit: 'kN.m' },
      paid: { value: usual.spanMoment - usual.elasticSpanMoment, unit: 'kN.m' },
    },
    prompt: {
      ar: 'مجازان متساويان، وخفّضنا عزم المسند 20%. ماذا يحدث لأكبر عزم في المجاز؟',
      en: 'Two equal spans have their support moment reduced by 20%. What happens to the greatest span moment?',
    },
    right: {
      text: {
        ar: 'يزيد، بأقل من نصف ما نقص من المسند',
        en: 'It rises, by less than half of what the support lost',
      },
      why: {
        ar: 'الذروة أقرب إلى الطرف البسيط، فلا يصلها إلا جزء من التخفيض. في جائز الأداة نوفّر {saved} وندفع {paid}.',
        en: 'The peak is nearer the pinned end, so only part of the reduction reaches it. The tool’s beam saves {saved} and pays {paid}.',
      },
    },
    wrong: [
      {
        text: { ar: 'يزيد بمقدار ما نقص من المسند', en: 'It rises by as much as the support lost' },
        why: {
          ar: 'ينزل المخطط بهذا المقدار عند المسند وحده، ويتلاشى النزول نحو الطرف الآخر.',
          en: 'The diagram drops that far only at the support, and the drop fades to nothing at the other end.',
        },
      },
      {
        text: { ar: 'لا يتغير', en: 'It does not change' },
        why: {
          ar: 'الحمولة باقية، فما لا يحمله المسند يحمله المجاز.',
          en: 'The load is still there, and what the support does not carry the span must.',
        },
      },
    ],
  },
  {
    id: 'redistribution-more-steel',
    prompt: {
      ar: 'زدنا تسليح الشد عند المسند وأبقينا أبعاد المقطع. ماذا يحدث للتخفيض المسموح؟',
      en: 'More tension steel is put at the support, in the same section. What happens to the reduction allowed?',
    },
    right: {
      text: { ar: 'ينقص', en: 'It falls' },
      why: {
        ar: 'تعمق المنطقة المضغوطة، فينسحق البيتون بعد دوران أقل.',
        en: 'The compressed zone deepens, so the concrete crushes after less rotation.',
      },
    },
    wrong: [
      {
        text: { ar: 'يزيد، لأن المقطع صار أقوى', en: 'It rises, since the section is stronger' },
        why: {
          ar: 'إعادة التوزيع تحتاج إلى مطاوعة لا إلى مقاومة.',
          en: 'Redistribution needs ductility, not strength.',
        },
      },
      {
        text: { ar: 'يبقى 15%', en: 'It stays at 15%' },
        why: {
          ar: 'كانت النسبة ثابتة قديماً، وهي الآن تتبع التسليح.',
          en: 'The figure used to be fixed. It now follows the steel.',
        },
      },
    ],
  },
  {
    id: 'redistribution-cantilever',
    prompt: {
      ar: 'مسند ظفر شرفة قليل التسليح. بكم يجوز تخفيض عزمه؟',
      en: 'The root of a balcony cantilever is lightly reinforced. By how much may its moment be reduced?',
    },
    right: {
      text: { ar: 'لا يجوز تخفيضه', en: 'Not at all' },
      why: {
        ar: 'لا طريق آخر لحمولة الظفر. إذا تشكل مفصل عند مسنده سقط.',
        en: 'A cantilever’s load has no other path. If a hinge forms at its root, it falls.',
      },
    },
    wrong: [
      {
        text: { ar: 'بما تعطيه علاقة التسليح', en: 'By what the steel formula gives' },
        why: {
          ar: 'تقيس العلاقة قدرة المقطع على الدوران، وتفترض أن للعزم مكاناً يذهب إليه.',
          en: 'The formula measures how far the section can turn, and assumes that the moment has somewhere to go.',
        },
      },
      {
        text: {
          ar: 'بأي نسبة، إذا زدنا عزم المجاز المجاور',
          en: 'By any amount, if the next span’s moment is raised',
        },
        why: {
          ar: 'توازن الظفر نفسه يحدد عزمه، مهما فعلنا بجاره.',
          en: 'The cantilever’s own equilibrium fixes its moment, whatever is done to its neighbour.',
        },
      },
    ],
  },
  {
    id: 'redistribution-from-steel',
    values: {
      right: percentOf(1500, 500, 4000),
      noCompression: percentOf(1500, 0, 4000),
      byMost: percentOf(1500, 500, 2000),
    },
    prompt: {
      ar: 'عند مسند: تسليح الشد 1500 mm²، وتسليح الضغط 500 mm²، والتسليح التوازني 4000 mm². ما التخفيض المسموح؟',
      en: 'A support has 1500 mm² of tension steel, 500 mm² of compression steel and a balanced area of 4000 mm². What reduction is allowed?',
    },
    right: {
      text: { ar: '{right}', en: '{right}' },
      why: {
        ar: 'التسليح الصافي ربع التوازني، فيبقى ثلاثة أرباع الثلاثين.',
        en: 'The net steel is a quarter of the balanced area, which leaves three quarters of the thirty.',
      },
    },
    wrong: [
      {
        text: { ar: '{noCompression}', en: '{noCompression}' },
        why: { ar: 'لم تطرح تسليح الضغط.', en: 'The compression steel was not subtracted.' },
      },
      {
        text: { ar: '{byMost}', en: '{byMost}' },
        why: {
          ar: 'قسمت على التسليح الأعظمي، والمقام هو التوازني.',
          en: 'That divides by the maximum steel instead of the balanced area.',
        },
      },
    ],
  },
  {
    id: 'redistribution-reactions',
    prompt: {
      ar: 'خفّضنا عزم المسند الأوسط في جائز بمجازين. ماذا يحدث لردود الأفعال؟',
      en: 'The middle support moment of a two-span beam is reduced. What happens to the reactions?',
    },
    right: {
      text: {
        ar: 'يكبر الطرفيان ويصغر الأوسط',
        en: 'The outer ones grow and the middle one shrinks',
      },
      why: {
        ar: 'يقترب الجائز من جائزين بسيطين، ويبقى المجموع مساوياً للحمولة.',
        en: 'The beam moves towards two simple spans, and the total still equals the load.',
      },
    },
    wrong: [
      {
        text: { ar: 'تصغر كلها بالنسبة نفسها', en: 'They all shrink by the same percentage' },
        why: {
          ar: 'مجموعها يساوي الحمولة، وهي لم تتغير.',
          en: 'They add up to the load, which has not changed.',
        },
      },
      {
        text: { ar: 'لا تتغير', en: 'They do not change' },
        why: {
          ar: 'يدخل عزم المسند في حساب كل منها.',
          en: 'The support moment enters each of them.',
        },
      },
    ],
  },
] satisfies Question[];
