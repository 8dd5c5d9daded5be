import type { Term } from '../../types.ts';

export default [
  {
    id: 'load-combination',
    name: { ar: 'تركيب أفعال', en: 'load combination' },
    also: ['تراكيب الأحمال', 'حالات التحميل', 'تجميعات الأحمال'],
    symbol: 'U',
    definition: {
      ar: 'مجموع آثار أفعال يُعقل اجتماعها، كلٌّ مضروب في عامله.',
      en: 'A sum of the effects of actions that could plausibly coincide, each times its factor.',
    },
  },
  {
    id: 'redundancy',
    name: { ar: 'عدم التقرير', en: 'redundancy' },
    also: ['الوثوقية', 'عدم التحديد'],
    symbol: '\\rho',
    definition: {
      ar: 'وجود أكثر من طريق للحمولة، فلا يسقط المنشأ بفقد عنصر واحد.',
      en: 'Having more than one route for the load, so that losing one member does not bring the structure down.',
    },
  },
  {
    id: 'ponding',
    name: { ar: 'تجمّع المياه', en: 'ponding' },
    also: ['تراكم المياه'],
    symbol: 'P',
    definition: {
      ar: 'وزن ماء يبقى على السطح الأخير ولا يُصرَّف.',
      en: 'The weight of water that stands on a roof instead of draining.',
    },
  },
  {
    id: 'overstrength',
    name: { ar: 'المقاومة الزائدة', en: 'overstrength' },
    also: ['المقاومة الإضافية', 'معامل تكبير القوة الزلزالية'],
    symbol: '\\Omega_0',
    definition: {
      ar: 'ما تحمله الجملة فوق قوتها التصميمية بعد تشكّل أول مفصل لدن.',
      en: 'What a system carries beyond its design force after the first plastic hinge forms.',
    },
  },
] satisfies Term[];
