import { lecture } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

export default [
  {
    id: 'finishes-minimum',
    source: lecture('6-1-2'),
    title: {
      ar: 'ما الذي يُقارَن بالحد الأدنى للتغطية؟',
      en: 'What is compared with the minimum for finishes?',
    },
    printed: {
      ar: 'تجمع جملة واحدة حالتي التمديدات المطمورة والسطح النهائي، ولا تسمّي الطبقات الداخلة في التغطية.',
      en: 'One sentence covers both buried services and the top roof, and it does not name the layers that count as finishes.',
    },
    used: {
      ar: 'في الحالتين تُحسب الطبقات ويُطبّق الحد الأدنى. ونعدّ كل طبقة غير حاملة من التغطية، ولك أن تغيّر ذلك لكل طبقة.',
      en: 'In both cases the layers are calculated and the minimum applies. We count every non-structural layer as a finish, and you can change that for each layer.',
    },
    why: {
      ar: 'إن أخرجت طينة السقف من التغطية أُضيف وزنها فوق الحد الأدنى، وهذا أحوط. اتبع ما ينص عليه السؤال.',
      en: 'If you leave the ceiling plaster out of the finishes, its weight comes on top of the minimum, which is more cautious. Follow the wording of your question.',
    },
    tool: { id: 'layers', inputs: { floor: 'services' } },
  },
] satisfies Reading[];
