import type { Catalogue } from '../../language.ts';

export default {
  'shear-modulus.title': {
    ar: 'عامل بواسون وعامل القص',
    en: 'Poisson’s ratio and the shear modulus',
  },
  'shear-modulus.about': {
    ar: 'كم يعرض البيتون حين يقصر، وكم يقاوم تغيّر زواياه.',
    en: 'How much concrete widens as it shortens, and how stiff it is in shear.',
  },
  'shear-modulus.poisson': { ar: 'عامل بواسون', en: 'Poisson’s ratio' },
  'shear-modulus.strain': { ar: 'التشوه الطولاني', en: 'Longitudinal strain' },
  'shear-modulus.lateralStrain': { ar: 'التشوه العرضاني', en: 'Lateral strain' },
  'shear-modulus.shear': { ar: 'عامل القص', en: 'Shear modulus' },
  'shear-modulus.rough': { ar: 'عامل القص بالتقريب', en: 'Approximate shear modulus' },
  'shear-modulus.unusual': {
    ar: 'يقع عامل بواسون للبيتون بين 0.1 و 0.3، ويؤخذ صفراً في الطريقة الحدية.',
    en: 'Poisson’s ratio of concrete lies between 0.1 and 0.3, and is taken as zero in limit-state design.',
  },
  'shear-modulus.pressed': { ar: 'الضغط: يقصر ويعرض', en: 'Pressed: shorter and wider' },
  'shear-modulus.sheared': { ar: 'القص: تتغير الزوايا', en: 'Sheared: the angles change' },
  'shear-modulus.figure': {
    ar: 'مكعب مضغوط يقصر ويعرض، ومكعب آخر يميل تحت إجهاد قص',
    en: 'A compressed block shortens and widens, and another leans under a shear stress',
  },
} satisfies Catalogue;
