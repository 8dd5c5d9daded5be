import { lecture } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

export default [
  {
    id: 'occupancy-headings',
    source: lecture('6-1-3'),
    title: { ar: 'عناوين الجدول 6-2 وملاحظاته', en: 'The headings and notes of Table 6-2' },
    printed: {
      ar: 'ضاعت من النسخة النصية التي بين أيدينا بعض عناوين المجموعات، وفي آخر الجدول سطران بلا اسم.',
      en: 'Our text copy has lost some group headings, and ends with two unnamed rows.',
    },
    used: {
      ar: 'السطران ملاحظتان على غرف العمليات وغرف الأضابير، وسطر «غرف» للسكن. أما عنوانا المكاتب والمكتبات فمن استنتاجنا.',
      en: 'The two rows are notes on operating rooms and file rooms, and the row “rooms” is residential. The headings for offices and libraries are our inference.',
    },
    why: {
      ar: 'الخلل في استخراج النص لا في المحاضرة، وقد بيّن استخراج ثانٍ موضع الملاحظتين. لم نغيّر أي قيمة.',
      en: 'The fault lies in the extraction of the text, not in the lecture, and a second extraction shows where the notes belong. No value is changed.',
    },
    tool: { id: 'occupancy-load', inputs: { occupancy: 'file-rooms' } },
  },
  {
    id: 'used-roof',
    source: lecture('6-1-3'),
    title: { ar: 'السطح المستعمل', en: 'The accessible roof' },
    printed: {
      ar: 'يعطي الجدول قيمة، أو حمولة الطابق المتكرر، ولا يقول متى تؤخذ كل منهما.',
      en: 'The table gives a value, or the typical floor’s load, without saying when each applies.',
    },
    used: { ar: 'الأكبر منهما.', en: 'The larger of the two.' },
    why: { ar: 'هذه القراءة تفي بالخيارين معاً.', en: 'That reading satisfies both.' },
    tool: { id: 'occupancy-load', inputs: { occupancy: 'roof-used', typicalFloor: 3 } },
  },
  {
    id: 'counting-storeys',
    source: lecture('6-1-3'),
    title: { ar: 'كيف نعدّ الطوابق؟', en: 'How storeys are counted' },
    printed: {
      ar: 'يُمنع التخفيض حتى خمسة طوابق، من دون بيان لطريقة العد.',
      en: 'Reduction is barred up to five storeys, with no rule for counting them.',
    },
    used: {
      ar: 'نعدّ الأسقف المحمولة على العمود، والسطح منها.',
      en: 'We count the slabs that the column carries, the roof included.',
    },
    why: {
      ar: 'الجدول 6-3 نفسه مرتب بالأسقف ابتداءً من السطح، ولكل طابق سقف واحد.',
      en: 'Table 6-3 is itself arranged by slabs from the roof down, and each storey has one slab over it.',
    },
    tool: { id: 'live-load-reduction', inputs: { levels: 6 } },
  },
] satisfies Reading[];
