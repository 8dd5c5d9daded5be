import type { Term } from '../../types.ts';

export default [
  {
    id: 'gust',
    name: { ar: 'هبة الرياح', en: 'gust' },
    also: ['عصفة', 'هبات', 'الريح'],
    symbol: 'V_k',
    definition: {
      ar: 'اشتداد قصير للريح. والهبة المميزة هي التي لا تُتجاوز أكثر من مرة في خمسين عاماً.',
      en: 'A short surge of wind. The characteristic gust is exceeded no more than once in fifty years.',
    },
  },
  {
    id: 'dynamic-pressure',
    name: { ar: 'الضغط الديناميكي', en: 'dynamic pressure' },
    also: ['ضغط السرعة'],
    symbol: 'W_d',
    definition: {
      ar: 'الضغط الذي تصير إليه الطاقة الحركية للهواء حين يوقفه حاجز.',
      en: 'The pressure that moving air’s kinetic energy turns into when a wall stops it.',
    },
  },
  {
    id: 'base-shear',
    name: { ar: 'القص القاعدي', en: 'base shear' },
    also: ['قوة القص عند القاعدة'],
    definition: {
      ar: 'مجموع القوى الأفقية على المبنى، وهو ما ينبغي أن ينتقل إلى الأساسات.',
      en: 'The sum of the horizontal forces on a building, which has to pass into its foundations.',
    },
  },
  {
    id: 'overturning-moment',
    name: { ar: 'عزم الانقلاب', en: 'overturning moment' },
    also: ['عزم القلب'],
    definition: {
      ar: 'عزم القوى الأفقية حول قاعدة المبنى.',
      en: 'The moment of the horizontal forces about the base of a building.',
    },
  },
] satisfies Term[];
