import type { Term } from '../../types.ts';

export default [
  {
    id: 'parameter-study',
    name: { ar: 'الدراسة البارامترية', en: 'parameter study' },
    also: ['دراسة المتغيرات', 'دراسة وسيطية'],
    definition: {
      ar: 'تكرار الحساب مع تغيير عامل واحد وتثبيت الباقي، لعزل أثره.',
      en: 'Repeating a calculation with one factor varied and the rest held fixed, to isolate its effect.',
    },
  },
] satisfies Term[];
