import { beamPaper } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

export default [
  {
    id: 'beam-moment-sign',
    source: beamPaper('3'),
    title: { ar: 'إشارة عزم المسند', en: 'The sign of the support moment' },
    printed: {
      ar: 'يكتب البحث $M_B$ موجباً، فهو يقصد قيمته المطلقة، ويسمي الحمولة المصعّدة $W_u$.',
      en: 'The paper writes $M_B$ as positive, meaning its size, and calls the factored load $W_u$.',
    },
    used: {
      ar: 'نكتبه بإشارة سالبة، ونسمي الحمولة $w$. القيمة هي نفسها.',
      en: 'We give it a minus sign, and call the load $w$. The size is the same.',
    },
    why: {
      ar: 'حين تكثر المجازات قد يخرج عزم أحد المساند موجباً، فلا بد من إشارة واحدة للجائز كله: الموجب يشد الأسفل.',
      en: 'With more spans a support moment can turn out to sag, so the whole beam needs one convention: positive stretches the bottom.',
    },
    tool: { id: 'continuous-beam', inputs: { spans: [{ length: 6 }, { length: 4 }] } },
  },
] satisfies Reading[];
