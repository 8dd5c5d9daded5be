import type { Term } from '../../types.ts';

export default [
  {
    id: 'shrinkage',
    name: { ar: 'الانكماش', en: 'shrinkage' },
    also: ['التقلص الهيدروليكي', 'انكماش الجفاف'],
    symbol: '\\varepsilon_{sh}',
    definition: {
      ar: 'نقص حجم البيتون حين يفقد ماءه، سواء حُمّل أم لم يُحمَّل.',
      en: 'Concrete’s loss of volume as it loses water, whether or not it is loaded.',
    },
  },
  {
    id: 'plastic-shrinkage',
    name: { ar: 'الانكماش اللدن', en: 'plastic shrinkage' },
    also: ['التقلص قبل التجمد'],
    definition: {
      ar: 'انكماش البيتون الطري حين يتبخر ماء سطحه قبل أن يتجمد.',
      en: 'The shrinkage of fresh concrete whose surface water evaporates before it sets.',
    },
  },
  {
    id: 'relative-humidity',
    name: { ar: 'الرطوبة النسبية', en: 'relative humidity' },
    definition: {
      ar: 'ما في الهواء من بخار منسوباً إلى أقصى ما يحمله عند حرارته.',
      en: 'The vapour in the air, as a share of the most that it can hold at its temperature.',
    },
  },
  {
    id: 'water-cement-ratio',
    name: { ar: 'نسبة الماء إلى الإسمنت', en: 'water–cement ratio' },
    symbol: 'W/C',
    definition: {
      ar: 'وزن ماء الجبلة مقسوماً على وزن إسمنتها.',
      en: 'The weight of a mix’s water divided by the weight of its cement.',
    },
  },
  {
    id: 'notional-thickness',
    name: { ar: 'السمك الافتراضي', en: 'notional thickness' },
    also: ['السماكة الافتراضية', 'البعد الاعتباري'],
    symbol: 'd_m',
    definition: {
      ar: 'سماكة البلاطة التي تجف كما يجف المقطع: مساحته على نصف محيطه المكشوف.',
      en: 'The thickness of the slab that dries as a section does: its area over half its exposed perimeter.',
    },
  },
  {
    id: 'swelling',
    name: { ar: 'الانتفاخ', en: 'swelling' },
    also: ['التمدد الهيدروليكي', 'الانتفاش'],
    definition: {
      ar: 'زيادة حجم البيتون بامتصاص الماء أو بتفاعل كيميائي.',
      en: 'Concrete’s gain in volume from absorbing water or from a chemical reaction.',
    },
  },
] satisfies Term[];
