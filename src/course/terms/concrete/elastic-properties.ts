import type { Term } from '../../types.ts';

export default [
  {
    id: 'stress',
    name: { ar: 'الإجهاد', en: 'stress' },
    also: ['إجهادات', 'الجهد'],
    symbol: '\\sigma',
    definition: {
      ar: 'القوة الداخلية على واحدة المساحة من المقطع.',
      en: 'The internal force on each unit of a section’s area.',
    },
  },
  {
    id: 'strain',
    name: { ar: 'التشوه', en: 'strain' },
    also: ['الانفعال', 'التشوه النسبي'],
    symbol: '\\varepsilon',
    definition: {
      ar: 'تغير الطول مقسوماً على الطول الأصلي. نسبة بلا واحدة.',
      en: 'A change of length divided by the original length. It has no unit.',
    },
  },
  {
    id: 'modulus-of-elasticity',
    name: { ar: 'عامل المرونة', en: 'modulus of elasticity' },
    also: ['معامل المرونة', 'معاير المرونة', 'معامل يونغ', 'عامل التشوه'],
    symbol: 'E_c',
    definition: {
      ar: 'الإجهاد مقسوماً على التشوه الذي يسببه. كلما كبر كانت المادة أصلب.',
      en: 'Stress divided by the strain that it causes. The larger it is, the stiffer the material.',
    },
  },
  {
    id: 'deflection',
    name: { ar: 'السهم', en: 'deflection' },
    also: ['الترخيم', 'الهطول', 'الانحراف', 'سهوم'],
    symbol: '\\delta',
    definition: {
      ar: 'مقدار ابتعاد نقطة من عنصر منعطف عن موضعها قبل التحميل.',
      en: 'How far a point on a bending member has moved from where it was before loading.',
    },
  },
  {
    id: 'poissons-ratio',
    name: { ar: 'عامل بواسون', en: 'Poisson’s ratio' },
    also: ['نسبة بواسون', 'معامل بواسون'],
    symbol: '\\nu',
    definition: {
      ar: 'مقدار التشوه العرضاني منسوباً إلى التشوه الطولاني الذي يرافقه.',
      en: 'The size of the lateral strain over the longitudinal strain that comes with it.',
    },
  },
  {
    id: 'shear-modulus',
    name: { ar: 'عامل القص', en: 'shear modulus' },
    also: ['معامل القص', 'معامل الجساءة'],
    symbol: 'G',
    definition: {
      ar: 'إجهاد القص مقسوماً على تغير الزاوية الذي يسببه.',
      en: 'Shear stress divided by the change of angle that it causes.',
    },
  },
  {
    id: 'torsion-constant',
    name: { ar: 'ثابت الفتل', en: 'torsion constant' },
    also: ['ثابت اللي', 'ثابت الالتواء'],
    symbol: 'J',
    definition: {
      ar: 'خاصة هندسية تقيس صلابة المقطع على الفتل، كما يقيس عزم العطالة صلابته على الانعطاف.',
      en: 'A property of a section’s shape that measures its stiffness in twisting, as the second moment of area does in bending.',
    },
  },
] satisfies Term[];
