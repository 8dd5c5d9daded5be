import { lecture, solve } from '#core/calc/index.ts';
import { thermal } from '#core/concrete/thermal.ts';
import type { Reading } from '../../types.ts';

const example = { temperatureChange: 50, length: 1000 };
const { stress } = solve(thermal, example).outputs;

export default [
  {
    id: 'thermal-range',
    source: lecture('6-3-1'),
    title: { ar: 'خمسون درجة أم مئة؟', en: 'Fifty degrees or a hundred?' },
    printed: {
      ar: 'يُذكر الفرق بين الفصلين بإشارتين، $\\pm 50\\,{}^\\circ\\mathrm{C}$، وتُكتب النتائج دون إشارة.',
      en: 'The difference between the seasons is written with both signs, $\\pm 50\\,{}^\\circ\\mathrm{C}$, and the results with none.',
    },
    used: {
      ar: 'تغير قدره خمسون درجة، صعوداً أو هبوطاً. وفي الحاسبة يكون التبريد والتقاصر والشد سالبة.',
      en: 'A change of fifty degrees, up or down. In the calculator, cooling, shortening and tension are negative.',
    },
    why: {
      ar: 'المثال نفسه يعوّض 50، فالإشارتان للاتجاه وليستا مجالاً عرضه مئة درجة.',
      en: 'The example itself puts in 50, so the signs give the direction, not a range a hundred degrees wide.',
    },
    tool: { id: 'thermal', inputs: example },
  },
  {
    id: 'thermal-tensile-limit',
    source: lecture('6-3-1'),
    values: {
      stress: { value: stress, unit: 'MPa' },
      assumed: { value: thermal.inputs.tensileStrength.default, unit: 'MPa' },
    },
    title: { ar: 'هل يتحمل البيتون هذا الشد؟', en: 'Can concrete take that much tension?' },
    printed: {
      ar: 'تصف المحاضرة الإجهاد {stress} بأنه كبير جداً، وتعدّه سقفاً عملياً لمقاومة الشد.',
      en: 'The lecture calls {stress} very large, and treats it as a practical ceiling on tensile strength.',
    },
    used: {
      ar: 'نقرؤه سقفاً لأجود البيتون، لا قيمة للتصميم. ونفترض في الرسم {assumed}.',
      en: 'We read it as a ceiling for the very best concrete, not a design value. The drawing assumes {assumed}.',
    },
    why: {
      ar: 'البيتون العادي أضعف من ذلك بكثير، والقيمة المفترضة قريبة من وسطي الصنف C25 في الكود الأوروبي 2. وهذا يؤكد مقصد المثال: التقييد يشقق البيتون.',
      en: 'Ordinary concrete is much weaker, and the assumed value is near the mean for class C25 in Eurocode 2. That only strengthens the example’s point: restraint cracks concrete.',
    },
    tool: { id: 'thermal', inputs: { ...example, temperatureChange: -20 } },
  },
] satisfies Reading[];
