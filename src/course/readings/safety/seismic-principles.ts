import { lecture } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

export default [
  {
    id: 'seismic-eighty-percent',
    source: lecture('6-6'),
    title: { ar: '80% أم 30%؟', en: '80% or 30%?' },
    printed: {
      ar: 'اتجاه بكامل قيمته مع 80% من الآخر، في جملة واحدة مع طريقتي التجميع التربيعي.',
      en: 'One direction in full with 80% of the other, in the same sentence as SRSS and CQC.',
    },
    used: {
      ar: 'نعتمد 80% ونترك لك تغييرها، ونعرض جذر مجموع المربعات بجانبها طريقةً مستقلة.',
      en: 'We default to 80% and let you change it. SRSS is shown beside it as a separate method.',
    },
    why: {
      ar: 'الرقم 80 ثابت في استخراجين للنص، وهو في جانب الأمان. لكن الشائع في كودات أخرى، مثل UBC 97، هو 30%. أجب في الامتحان بما في المحاضرة، وارجع إلى نص الكود في التصميم.',
      en: 'Two extractions of the text both print 80, and it errs on the safe side. But the usual figure in other codes, such as UBC 97, is 30%. Follow the lecture in an exam, and consult the code itself for a design.',
    },
    tool: { id: 'direction-combination', inputs: { percent: 30 } },
  },
] satisfies Reading[];
