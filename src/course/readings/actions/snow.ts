import { lecture } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

export default [
  {
    id: 'snow-table-number',
    source: lecture('6-1-6'),
    title: { ar: 'أي جدول يُخفَّض؟', en: 'Which table is reduced?' },
    printed: {
      ar: 'تحيل فقرة السطوح المائلة إلى «الجدول 8-2».',
      en: 'The passage on pitched roofs cites “Table 8-2”.',
    },
    used: { ar: 'الجدول 6-8.', en: 'Table 6-8.' },
    why: {
      ar: 'هو الجدول الوحيد الذي يعطي حمولة الثلج، وهو يسبق الفقرة مباشرة.',
      en: 'It is the only table of snow loads, and it comes just before that passage.',
    },
    tool: { id: 'snow', inputs: { slope: 35 } },
  },
  {
    id: 'snow-steep-roofs',
    source: lecture('6-1-6'),
    title: { ar: 'سطوح أشد ميلاً من 45°', en: 'Roofs steeper than 45°' },
    printed: { ar: 'آخر سطر في الجدول 6-9 هو 45°.', en: 'The last row of Table 6-9 is 45°.' },
    used: {
      ar: 'نتابع علاقة الجدول حتى تبلغ الصفر عند 75°، مع تنبيه.',
      en: 'We continue the table’s formula until it reaches zero at 75°, with a warning.',
    },
    why: {
      ar: 'العلاقة مكتوبة في رأس الجدول، لكن المحاضرة لا تقول إنها تصح بعد آخر سطر.',
      en: 'The formula stands at the head of the table, but the lecture does not say that it holds beyond the last row.',
    },
    tool: { id: 'snow', inputs: { slope: 55 } },
  },
] satisfies Reading[];
