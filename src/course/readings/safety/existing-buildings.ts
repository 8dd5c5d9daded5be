import { lecture } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

export default [
  {
    id: 'load-test-residual',
    source: lecture('6-8'),
    title: { ar: 'من أين يُقاس السهم المتبقي؟', en: 'Where is the residual measured from?' },
    printed: {
      ar: '$\\delta_3$ هي القراءة بعد التفريغ، وتُطرح من $\\delta_{max}$ مباشرة.',
      en: '$\\delta_3$ is the reading after unloading, and is subtracted directly from $\\delta_{max}$.',
    },
    used: {
      ar: 'نقيسها من موضع $\\delta_1$. فإن بقي مقياسك على صفره الأول فاطرح $\\delta_1$ من قراءته.',
      en: 'We measure it from the $\\delta_1$ position. If your gauge is still on its first zero, subtract $\\delta_1$ from what it shows.',
    },
    why: {
      ar: '$\\delta_{max}$ مقيس من ذلك الموضع، والحمولة المتممة باقية على العنصر، فلا يُنتظر أن يرجع سهمها.',
      en: '$\\delta_{max}$ is measured from there, and the make-up load is still on the member, so its deflection cannot be expected to return.',
    },
    tool: { id: 'load-test' },
  },
  {
    id: 'load-test-at-least',
    source: lecture('6-8'),
    title: { ar: 'المساواة تعني «على الأقل»', en: 'The equals sign means “at least”' },
    printed: {
      ar: 'في نسختنا $\\delta_E = 0.75\\,\\delta_{max}$، وللإعادة مثلها مع 0.80.',
      en: 'Our copy has $\\delta_E = 0.75\\,\\delta_{max}$, and the same with 0.80 for the repeat.',
    },
    used: {
      ar: 'نقرأ $\\delta_E \\ge 0.75\\,\\delta_{max}$، ونقرأ الأخرى مثلها. وفي الإعادة نحكم بالسهم الراجع وحده.',
      en: 'We read $\\delta_E \\ge 0.75\\,\\delta_{max}$, and the other likewise. The repeat is judged on recovery alone.',
    },
    why: {
      ar: 'لا يُعقل رفض عنصر لأنه رجع أكثر، وقد تكون الإشارة تغيّرت في الاستخراج. ولا يذكر النص للإعادة شرطاً آخر.',
      en: 'A member cannot sensibly fail for recovering more, and the sign may have changed in extraction. The text sets no other condition for the repeat.',
    },
    tool: { id: 'load-test', inputs: { repeat: true } },
  },
  {
    id: 'existing-below-table',
    source: lecture('6-8'),
    title: { ar: 'بيتون أضعف من الجدول', en: 'Concrete weaker than the table' },
    printed: { ar: 'آخر سطر في الجدول لمقاومة 15 MPa.', en: 'The table’s last row is for 15 MPa.' },
    used: {
      ar: 'دون ذلك لا تعطي الأداة عاملاً، وبين الأسطر لا نستوفي.',
      en: 'Below that the tool gives no factor, and it does not interpolate between rows.',
    },
    why: {
      ar: 'تمديد الجدول اختراع لقيمة لم يعطها الكود، ومبنى بهذا البيتون يحتاج إلى دراسة خاصة.',
      en: 'Extending the table would invent a value that the code has not given, and a building of such concrete needs a study of its own.',
    },
    tool: { id: 'existing-building', inputs: { fc: 15 } },
  },
] satisfies Reading[];
