import type { Term } from '../../types.ts';

export default [
  {
    id: 'cracked-stiffness',
    name: { ar: 'عزم العطالة المخفّض', en: 'cracked stiffness' },
    also: ['الجساءة الفعالة', 'عزم القصور الذاتي الفعال', 'الصلابة المتشققة'],
    symbol: 'I_e',
    definition: {
      ar: 'عزم العطالة الذي يُعطى للعنصر في النموذج ليمثل تشققه.',
      en: 'The second moment of area given to a member in a model to represent its cracking.',
    },
  },
  {
    id: 'coupling-beam',
    name: { ar: 'الجائز الرابط', en: 'coupling beam' },
    also: ['كمرة رابطة', 'جوائز رابطة'],
    definition: {
      ar: 'جائز قصير يصل جداري قص فوق فتحة، فيجعلهما يعملان معاً.',
      en: 'A short beam that joins two shear walls over an opening and makes them work together.',
    },
  },
] satisfies Term[];
