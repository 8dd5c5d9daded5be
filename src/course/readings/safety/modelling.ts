import { lecture } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

export default [
  {
    id: 'modelling-reduced-to',
    source: lecture('6-7'),
    title: { ar: 'النسبة هي ما يبقى', en: 'The percentage is what remains' },
    printed: {
      ar: 'عزوم عطالة الأعمدة والجدران تُخفَّض «حتى» 60% أو 80%، بحسب كبر اللامركزية وصغرها.',
      en: 'The second moments of columns and walls are reduced “up to” 60% or 80%, for large and small eccentricity.',
    },
    used: {
      ar: 'نضرب في 0.6 أو 0.8، ونترك لك تصنيف اللامركزية.',
      en: 'We multiply by 0.6 or 0.8, and leave you to classify the eccentricity.',
    },
    why: {
      ar: 'لو كانت النسبة مقدار ما يُحذف لخسر العمود الأقل تشققاً صلابة أكثر. ولا تضع المحاضرة حداً بين اللامركزيتين.',
      en: 'If the percentage were the part removed, the less cracked column would lose more stiffness. The lecture draws no line between large and small eccentricity.',
    },
    tool: { id: 'member-stiffness', inputs: { member: 'small-eccentricity' } },
  },
] satisfies Reading[];
