import { lecture } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

export default [
  {
    id: 'lift-factor',
    source: lecture('6-1-4'),
    title: { ar: 'عامل المصاعد', en: 'The factor for lifts' },
    printed: { ar: 'عامل زيادة قدره 200%.', en: 'An increase factor of 200%.' },
    used: { ar: '$\\delta = 2$، أي ضعف الحمولة.', en: '$\\delta = 2$, which is twice the load.' },
    why: {
      ar: '«عامل الزيادة» هو اسم $\\delta$ في المحاضرة، وهو يشمل الحمولة الأصلية. والقيمة 2 هي أيضاً الحد الأعلى للعلاقة.',
      en: '“Increase factor” is the lecture’s name for $\\delta$, which includes the load itself. The value 2 is also the formula’s upper limit.',
    },
    tool: { id: 'dynamic-factor', inputs: { lift: true } },
  },
] satisfies Reading[];
