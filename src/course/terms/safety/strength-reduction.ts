import type { Term } from '../../types.ts';

export default [
  {
    id: 'strength-reduction-factor',
    name: { ar: 'عامل تخفيض المقاومة', en: 'strength reduction factor' },
    also: ['معامل خفض المقاومة', 'أوميغا', 'فاي'],
    symbol: '\\Omega',
    definition: {
      ar: 'عدد أصغر من الواحد تُضرب فيه قدرة تحمل المقطع، ويتبع نوع الجهد.',
      en: 'A number below one that multiplies a section’s resistance, and depends on the kind of action.',
    },
  },
  {
    id: 'eccentricity',
    name: { ar: 'اللامركزية', en: 'eccentricity' },
    also: ['اللامحورية', 'لا تمركز'],
    symbol: 'e',
    definition: {
      ar: 'بُعد القوة عن مركز المقطع، ويساوي العزم مقسوماً على القوة.',
      en: 'The distance of a force from the centre of a section: the moment divided by the force.',
    },
  },
] satisfies Term[];
