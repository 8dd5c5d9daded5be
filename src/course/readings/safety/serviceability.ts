import { lecture } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

export default [
  {
    id: 'service-two-notes',
    source: lecture('6-5-3'),
    title: { ar: 'ملاحظتان متشابهتان', en: 'Two notes that look alike' },
    printed: {
      ar: 'تكاد الملاحظتان تتطابقان، وفي كلتيهما كلمة «معاً». الأولى تعطي 25% والثانية 33%.',
      en: 'The two notes are almost identical, and both contain the word “together”. One gives 25% and the other 33%.',
    },
    used: {
      ar: '25% للرياح أو للتشوهات المفروضة، و33% لاجتماعهما.',
      en: '25% for wind or imposed deformation, and 33% for both.',
    },
    why: {
      ar: 'الأولى تعطف بـ«أو» والثانية بالواو، والحالة الأندر أولى بالزيادة الأكبر.',
      en: 'The first joins them with “or” and the second with “and”, and the rarer case deserves the larger increase.',
    },
    tool: { id: 'allowable-stress', inputs: { wind: 2, imposed: 2 } },
  },
] satisfies Reading[];
