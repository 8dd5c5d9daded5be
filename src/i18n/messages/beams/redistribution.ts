import type { Catalogue } from '../../language.ts';

export default {
  'redistribution.title': { ar: 'إعادة توزيع العزوم', en: 'Moment redistribution' },
  'redistribution.about': {
    ar: 'كم يسمح تسليح المسند بتخفيض عزمه، وما ثمن ذلك في المجاز.',
    en: 'How far the steel at a support lets its moment be reduced, and what that costs in the span.',
  },
  'redistribution.tension': { ar: 'تسليح الشد عند المسند', en: 'Tension steel at the support' },
  'redistribution.compression': { ar: 'تسليح الضغط', en: 'Compression steel' },
  'redistribution.balanced': { ar: 'التسليح التوازني', en: 'Balanced steel' },
  'redistribution.mostSteel': { ar: 'التسليح الأعظمي', en: 'Greatest steel allowed' },
  'redistribution.percent': { ar: 'التخفيض المسموح', en: 'Allowed reduction' },
  'redistribution.reduction': { ar: 'التخفيض', en: 'Reduction' },
  'redistribution.supportMoment': { ar: 'عزم المسند', en: 'Support' },
  'redistribution.spanMoment': { ar: 'عزم المجاز', en: 'Span' },
  'redistribution.elasticSupportMoment': {
    ar: 'عزم المسند قبل التخفيض',
    en: 'Elastic support moment',
  },
  'redistribution.elasticSpanMoment': { ar: 'عزم المجاز قبل التخفيض', en: 'Elastic span moment' },
  'redistribution.ductile': {
    ar: 'التسليح الصافي لا يتجاوز الأعظمي',
    en: 'The net steel is within the maximum',
  },
  'redistribution.tooMuchSteel': {
    ar: 'التسليح الصافي أكبر من نصف التوازني، وهو الحد الأعظمي. كبّر المقطع أو زد تسليح الضغط قبل أن تعتمد على أي تخفيض.',
    en: 'The net steel is over half the balanced area, which is the maximum. Enlarge the section or add compression steel before relying on any reduction.',
  },
  'redistribution.none': {
    ar: 'المقطع فوق التوازني، فلا تخفيض',
    en: 'The section is over-reinforced, so nothing is redistributed',
  },
  'redistribution.capped': {
    ar: 'نقف عند أكبر نسبة تقصدها العلاقة',
    en: 'We stop at the most that the formula is meant to give',
  },
  'redistribution.moreCompression': {
    ar: 'تسليح الضغط أكبر من تسليح الشد. لم نحتسب الزائد منه.',
    en: 'There is more compression steel than tension steel. The excess has not been counted.',
  },
  'redistribution.figure': {
    ar: 'مقطع المسند، والتخفيض الذي يسمح به تسليحه، ومغلّف العزوم قبل التخفيض وبعده',
    en: 'The section at the support, the reduction that its steel allows, and the moment envelope before and after',
  },
  'redistribution.section': { ar: 'مقطع المسند', en: 'At the support' },
  'redistribution.over': { ar: 'زائد', en: 'Too much' },
  'redistribution.legend': {
    ar: 'اسحب المقبض لتغيّر تسليح المسند. المتقطع هو المغلّف المرن، والمظلل هو المغلّف بعد إعادة التوزيع. والتهشير في المقطع رسم توضيحي للمنطقة المضغوطة.',
    en: 'Drag the handle to change the steel at the support. The dashed envelope is elastic and the shaded one is redistributed. The hatching in the section is a sketch of the compressed zone.',
  },
  'redistribution.chart': {
    ar: 'عزما المسند والمجاز مع ازدياد إعادة التوزيع',
    en: 'The support and span moments as redistribution grows',
  },
  'redistribution.size': { ar: 'قيمة العزم المطلقة', en: 'Size of the moment' },
} satisfies Catalogue;
