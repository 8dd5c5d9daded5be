import type { Term } from '../../types.ts';

export default [
  {
    id: 'curvature',
    name: { ar: 'الانحناء', en: 'curvature' },
    also: ['التقوس'],
    symbol: '\\varphi',
    definition: {
      ar: 'دوران المقطع في واحدة الطول من العنصر، ويساوي ميل مخطط التشوه.',
      en: 'The rotation of the section per unit length of the member, equal to the slope of the strain diagram.',
    },
  },
  {
    id: 'moment-curvature',
    name: { ar: 'منحني العزم والانحناء', en: 'moment–curvature curve' },
    also: ['منحنى العزم والتقوس', 'علاقة العزم بالانحناء'],
    definition: {
      ar: 'العزم الذي يقاومه مقطع عند كل انحناء، تحت قوة ناظمية ثابتة.',
      en: 'The moment that a section resists at each curvature, under a constant axial load.',
    },
  },
] satisfies Term[];
