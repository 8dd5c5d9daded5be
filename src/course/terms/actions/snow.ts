import type { Term } from '../../types.ts';

export default [
  {
    id: 'snow-load',
    name: { ar: 'حمولة الثلج', en: 'snow load' },
    also: ['حمل الثلوج', 'أحمال الثلوج'],
    symbol: 'P_s',
    definition: {
      ar: 'وزن الثلج والجليد المتراكمين على المتر المربع من السطح.',
      en: 'The weight of the snow and ice that gather on a square metre of roof.',
    },
  },
  {
    id: 'altitude',
    name: { ar: 'العلو عن سطح البحر', en: 'altitude' },
    also: ['المنسوب', 'الارتفاع عن سطح البحر'],
    symbol: 'h',
    definition: {
      ar: 'ارتفاع الموقع فوق سطح البحر، لا ارتفاع المبنى.',
      en: 'The site’s height above sea level, not the building’s height.',
    },
  },
  {
    id: 'roof-pitch',
    name: { ar: 'ميل السطح', en: 'roof pitch' },
    also: ['الانحدار', 'زاوية الميل'],
    symbol: '\\alpha',
    definition: {
      ar: 'زاوية السطح مع الأفق، بالدرجات.',
      en: 'The angle of a roof to the horizontal, in degrees.',
    },
  },
] satisfies Term[];
