import type { Term } from '../../types.ts';

export default [
  {
    id: 'thermal-expansion',
    name: { ar: 'عامل التمدد الحراري', en: 'coefficient of thermal expansion' },
    also: ['معامل التمدد الحراري'],
    symbol: '\\alpha_t',
    definition: {
      ar: 'تشوه مادة حرة حين تتغير حرارتها درجة واحدة.',
      en: 'The strain of a free material when its temperature changes by one degree.',
    },
  },
  {
    id: 'hookes-law',
    name: { ar: 'قانون هوك', en: 'Hooke’s law' },
    definition: {
      ar: 'في المجال المرن يساوي الإجهاد عامل المرونة مضروباً في التشوه.',
      en: 'In the elastic range, stress is the modulus of elasticity times strain.',
    },
  },
  {
    id: 'heat-of-hydration',
    name: { ar: 'حرارة التميّه', en: 'heat of hydration' },
    also: ['حرارة الإماهة'],
    definition: {
      ar: 'الحرارة التي يطلقها الإسمنت وهو يتفاعل مع الماء.',
      en: 'The heat that cement gives off as it reacts with water.',
    },
  },
] satisfies Term[];
