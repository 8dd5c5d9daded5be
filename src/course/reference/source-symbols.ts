import type { Meaning } from './notation.ts';

/** Meanings that a symbol has in the lecture, but in none of the course's formulas. */
export default [
  {
    tex: 'E',
    name: {
      ar: 'ضغط التربة أو السوائل، في تراكيب الاستثمار',
      en: 'Earth or fluid pressure, in the service combinations',
    },
    lesson: 'safety/serviceability',
  },
  {
    tex: '\\alpha',
    name: { ar: 'عامل السهم طويل الأمد', en: 'Multiplier for long-term deflection' },
    lesson: 'concrete/creep',
  },
  {
    tex: 'C',
    name: { ar: 'عيار الإسمنت', en: 'Cement content' },
    unit: 'kg/m3',
    lesson: 'concrete/shrinkage',
  },
  {
    tex: '\\Delta G',
    name: {
      ar: 'الحمولة الدائمة المتممة في تجربة التحميل',
      en: 'Dead load still to be added before a load test',
    },
    lesson: 'safety/existing-buildings',
  },
] satisfies Meaning[];
