import type { Term } from '../../types.ts';

export default [
  {
    id: 'limit-state',
    name: { ar: 'حالة حد', en: 'limit state' },
    also: ['حالات الحدود', 'الحالات الحدية'],
    definition: {
      ar: 'وضع إذا تجاوزه المنشأ لم يعد يؤدي إحدى وظائفه.',
      en: 'A condition beyond which a structure no longer does one of its jobs.',
    },
  },
  {
    id: 'ultimate-limit-state',
    name: { ar: 'الحالة الحدية القصوى', en: 'ultimate limit state' },
    also: ['حالة الحد الأقصى', 'حد الانهيار'],
    definition: {
      ar: 'انكسار مقطع أو فقد الثبات. تُحقَّق بحمولات مصعّدة ومقاومة مخفّضة.',
      en: 'The breaking of a section or a loss of stability. It is checked with factored loads and reduced strength.',
    },
  },
  {
    id: 'buckling',
    name: { ar: 'التحنيب', en: 'buckling' },
    also: ['الانبعاج'],
    definition: {
      ar: 'انحناء جانبي مفاجئ لعنصر نحيف مضغوط.',
      en: 'The sudden sideways bowing of a slender member in compression.',
    },
  },
  {
    id: 'load-factor',
    name: { ar: 'عامل تصعيد', en: 'load factor' },
    also: ['معامل الحمل', 'الحمولات المصعدة', 'الأحمال القصوى'],
    definition: {
      ar: 'عدد تُضرب فيه الحمولة ليغطي احتمال اختلافها عن المقدَّر.',
      en: 'A multiplier on a load that covers the chance of its differing from the estimate.',
    },
  },
  {
    id: 'ductile-failure',
    name: { ar: 'انهيار مطاوع', en: 'ductile failure' },
    also: ['انهيار مطيلي', 'انهيار لدن'],
    definition: {
      ar: 'انهيار يسبقه خضوع الفولاذ وتشوه كبير ينذر به.',
      en: 'Failure preceded by yielding steel and large deformation, which give warning.',
    },
  },
  {
    id: 'brittle-failure',
    name: { ar: 'انهيار هش', en: 'brittle failure' },
    also: ['انهيار قصف', 'انهيار مفاجئ'],
    definition: {
      ar: 'فقد مفاجئ للمقاومة بلا تشوه يُذكر قبله.',
      en: 'A sudden loss of strength with little deformation beforehand.',
    },
  },
] satisfies Term[];
