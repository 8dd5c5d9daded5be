import type { Term } from '../../types.ts';

export default [
  {
    id: 'dynamic-factor',
    name: { ar: 'عامل الزيادة الديناميكي', en: 'dynamic factor' },
    also: ['معامل الصدم', 'معامل التأثير الديناميكي'],
    symbol: '\\delta',
    definition: {
      ar: 'عدد أكبر من الواحد نضرب به الحمولة المتحركة لنعاملها كأنها ساكنة.',
      en: 'A number greater than one that multiplies a moving load so that it can be treated as static.',
    },
  },
  {
    id: 'natural-frequency',
    name: { ar: 'التردد الذاتي', en: 'natural frequency' },
    also: ['التردد الطبيعي'],
    definition: {
      ar: 'عدد المرات التي يهتز بها المنشأ في الثانية إذا دُفع ثم تُرك.',
      en: 'How many times a second a structure vibrates when pushed and let go.',
    },
  },
] satisfies Term[];
