import { wallPaper } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

export default [
  {
    id: 'wall-steel-tail',
    source: wallPaper('2'),
    title: { ar: 'آخر منحني الفولاذ', en: 'The end of the steel curve' },
    printed: {
      ar: 'يصف النص تراجعاً حاداً بعد 0.08 وانهياراً عند 0.1، والشكل 1 غير موجود في نسختنا.',
      en: 'The text describes a sharp fall after 0.08 and failure at 0.1. Figure 1 is missing from our copy.',
    },
    used: {
      ar: 'خط مستقيم من $f_u$ إلى الصفر بين التشوهين.',
      en: 'A straight line from $f_u$ to zero between the two strains.',
    },
    why: {
      ar: 'هو أبسط ما يوافق الوصف، ولا يمس النقطة الحدية المعتمدة لأنها لا تتجاوز 0.08.',
      en: 'It is the simplest line that fits the description, and it cannot affect our default ultimate point, which stops at 0.08.',
    },
    tool: { id: 'wall-materials', inputs: { steelStrain: 0.09 } },
  },
  {
    id: 'wall-yield-stress',
    values: { fy: { value: 360, unit: 'MPa' }, fc: { value: 25, unit: 'MPa' } },
    source: wallPaper('5'),
    title: { ar: 'إجهاد الخضوع في دراسات البحث', en: 'The yield stress in the paper’s studies' },
    printed: {
      ar: 'سقطت قيمة $f_y$ من الفقرة 5 في نسختنا، ولعل ذلك من استخراج النص.',
      en: 'The value of $f_y$ is missing from §5 in our copy, probably lost when the text was extracted.',
    },
    used: { ar: '{fy}، مع بيتون مقاومته {fc}.', en: '{fy}, with concrete of {fc}.' },
    why: {
      ar: 'بهاتين القيمتين رُسم الشكل 1 كما تقول الفقرة 2، وبهما نستعيد أول مقاومة في الجدول 2.',
      en: 'Those are the values that §2 gives for Figure 1, and with them we recover the first strength of Table 2.',
    },
    tool: { id: 'wall-ductility', inputs: { axial: 0 } },
  },
] satisfies Reading[];
