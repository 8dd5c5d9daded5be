import { heightFactorAt } from '#core/actions/wind-pressure.ts';
import { lecture, wallPaper } from '#core/calc/index.ts';
import type { Reading } from '../types.ts';

const height = 30;

/** Choices that a lesson makes in passing, and that only the corrections page sets out in full. */
export default [
  {
    id: 'kgf-conversion',
    lesson: 'actions/dead-loads',
    source: lecture('6-1-2'),
    title: { ar: 'كم kgf في الكيلونيوتن؟', en: 'How many kgf to the kilonewton?' },
    printed: {
      ar: 'كل جدول مطبوع بجملتي الواحدات يأخذ 1 kN = 100 kgf، والقيمة الدقيقة قريبة من 102.',
      en: 'Every table that is printed in both systems takes 1 kN = 100 kgf. The exact figure is close to 102.',
    },
    used: {
      ar: 'نحسب بالكيلونيوتن، ونحوّل عند العرض كما تحوّل المحاضرة.',
      en: 'We calculate in kilonewtons and convert for display as the lecture does.',
    },
    why: {
      ar: 'هكذا يطابق ما تراه هنا عمود kgf في جداولك. بدّل الواحدات من أعلى الصفحة لترى ذلك.',
      en: 'What you see here then matches the kgf column of your own tables. Use the switch at the top of the page to see it.',
    },
    tool: { id: 'layers' },
  },
  {
    id: 'wind-pressure-with-height',
    lesson: 'actions/wind',
    source: lecture('6-1-5'),
    title: {
      ar: 'ضغط واحد أم ضغط يكبر مع العلو؟',
      en: 'One pressure, or one that grows with height?',
    },
    values: { height: { value: height, unit: 'm' }, factor: heightFactorAt(height) },
    printed: {
      ar: 'يوصف الضغط بأنه منتظم على عرض الواجهة، ويُعطى $K_h$ تابعاً للعلو.',
      en: 'The pressure is called uniform across the facade, and $K_h$ is given as a function of height.',
    },
    used: {
      ar: 'نحسب $K_h$ عند كل منسوب: واحد في الأمتار العشرة الأولى، و {factor} على علو {height}. وخارج حدّي الارتفاع والنحافة نعطي الأرقام مع تنبيه إلى أن الطريقة الستاتيكية لا تصح.',
      en: 'We find $K_h$ at each level: one over the lowest ten metres, and {factor} at {height}. Beyond the limits of height and slenderness we give the numbers with a warning that the static method does not apply.',
    },
    why: {
      ar: 'تخص المحاضرة أسفل المبنى بقيمة مستقلة، فالعامل إذن يتغير على ارتفاع المبنى الواحد.',
      en: 'The lecture gives the lowest part of a building a value of its own, so the factor must vary up a single building.',
    },
    tool: { id: 'wind', inputs: { height } },
  },
  {
    id: 'snow-above-table',
    lesson: 'actions/snow',
    source: lecture('6-1-6'),
    title: { ar: 'مواقع أعلى من الجدول', en: 'Sites above the table' },
    printed: {
      ar: 'ينتهي الجدول 6-8 عند علو 2500 m.',
      en: 'Table 6-8 ends at an altitude of 2500 m.',
    },
    used: { ar: 'ترفض الحاسبة كل علو فوق ذلك.', en: 'The calculator refuses anything higher.' },
    why: {
      ar: 'يشتد ميل العلاقة من سطر إلى سطر، فمدّ السطر الأخير قد يعطي أقل من الحقيقة.',
      en: 'Each row rises more steeply than the one before, so extending the last could understate the load.',
    },
    tool: { id: 'snow', inputs: { altitude: 2500 } },
  },
  {
    id: 'creep-high-stress',
    lesson: 'concrete/creep',
    source: lecture('6-3-3'),
    title: { ar: 'إجهاد فوق نصف المقاومة', en: 'A stress above half the strength' },
    printed: {
      ar: "تُعطى العلاقة لإجهاد لا يتجاوز $0.5 f'_c$، ولا يُذكر ما يجري فوقه.",
      en: "The formula is given for a stress up to $0.5 f'_c$, with nothing on what happens above it.",
    },
    used: { ar: 'نتابع الحساب وننبّه.', en: 'We carry on with the calculation, and warn.' },
    why: {
      ar: 'فوق هذا الحد يكبر الزحف أسرع من الإجهاد، فالناتج أقل من الواقع.',
      en: 'Above that limit creep grows faster than the stress, so the result is too small.',
    },
    tool: { id: 'creep', inputs: { stress: 16 } },
  },
  {
    id: 'wall-strain-limits',
    lesson: 'walls/ductility',
    source: wallPaper('3'),
    title: { ar: 'حدود التشوه التي نعتمدها', en: 'The strain limits that we use' },
    printed: {
      ar: 'لا يربط البحث الخضوع ولا الانحناء الأقصى بتشوه محدد.',
      en: 'The paper ties neither yield nor the ultimate curvature to a particular strain.',
    },
    used: {
      ar: 'أول الخضوع حين يخضع الفولاذ أو يبلغ تشوه البيتون 0.002. والعزم الاسمي عند 0.015 في الفولاذ أو 0.004 في البيتون. والنهاية عند 0.08 في الفولاذ أو 0.004 في البيتون. نأخذ الأسبق في كل مرة، ونكبّر انحناء أول الخضوع بنسبة العزم الاسمي إلى عزمه لنحصل على $\\varphi_y$.',
      en: 'First yield is when the steel yields or the concrete reaches 0.002. The nominal moment is at 0.015 in the steel or 0.004 in the concrete, and the end at 0.08 in the steel or 0.004 in the concrete, whichever comes first each time. $\\varphi_y$ is the first-yield curvature scaled up to the nominal moment.',
    },
    why: {
      ar: 'لا تُقارن مطاوعتان إلا بتعريف واحد. هذه الحدود اختيارنا وليست من الكود السوري، ولك أن تغيّر معيار النهاية في الأداة.',
      en: 'Two ductilities can be compared only under one definition. These limits are our choice, not the Syrian code’s, and the tool lets you change the ultimate criterion.',
    },
    tool: { id: 'wall-ductility' },
  },
] satisfies (Reading & { lesson: string })[];
