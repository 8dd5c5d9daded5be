import type { Term } from '../../types.ts';

export default [
  {
    id: 'creep',
    name: { ar: 'الزحف', en: 'creep' },
    also: ['الجريان', 'السيلان', 'التشوه طويل الأمد'],
    symbol: '\\varepsilon_{cr}',
    definition: {
      ar: 'تشوه يستمر في النمو مع الزمن تحت إجهاد ثابت.',
      en: 'Strain that goes on growing with time under a constant stress.',
    },
  },
  {
    id: 'sustained-load',
    name: { ar: 'الحمولة طويلة الأمد', en: 'sustained load' },
    also: ['الحمل المستدام', 'الأحمال ذات الأجل الطويل'],
    definition: {
      ar: 'حمولة تبقى على العنصر مدة تكفي ليزحف، كوزنه الذاتي والمواد المخزنة فوقه.',
      en: 'Load that stays on a member long enough for it to creep, such as its own weight or stored goods.',
    },
  },
  {
    id: 'creep-coefficient',
    name: { ar: 'عامل الزحف', en: 'creep coefficient' },
    also: ['عامل الجريان', 'معامل الزحف'],
    symbol: '\\phi',
    definition: {
      ar: 'تشوه الزحف مقسوماً على التشوه اللحظي المرن.',
      en: 'The creep strain divided by the instant elastic strain.',
    },
  },
  {
    id: 'autogenous-shrinkage',
    name: { ar: 'الانكماش الذاتي', en: 'autogenous shrinkage' },
    symbol: '\\varepsilon_{ca}',
    definition: {
      ar: 'انكماش سببه استهلاك الإسمنت لماء المسامات وهو يتميّه. يكبر في البيتون عالي المقاومة.',
      en: 'Shrinkage caused by hydrating cement using up the water in the pores. It is larger in strong concrete.',
    },
  },
] satisfies Term[];
