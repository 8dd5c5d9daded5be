import { numberAt, solve, wallPaper } from '#core/calc/index.ts';
import { wallDuctility } from '#core/walls/ductility.ts';
import { axialLoadTable } from '#core/walls/printed.ts';
import type { Reading } from '../../types.ts';

const { peakMoment } = solve(wallDuctility, { axial: 0 }).outputs;

export default [
  {
    id: 'wall-bar-layout',
    values: {
      ours: { value: peakMoment, unit: 'kN.m' },
      printed: { value: numberAt(axialLoadTable, '0', 'peakMoment'), unit: 'kN.m' },
    },
    source: wallPaper('6'),
    title: { ar: 'قضبان جدار البحث', en: 'The bars of the paper’s wall' },
    printed: {
      ar: 'يظهر القطر في نسختنا 12 متبوعاً بحرف المتر، والتباعد 25 cm على الوجهين، ولا تُذكر التغطية.',
      en: 'Our copy gives the diameter as 12 followed by the letter for metres, at 25 cm on both faces, and states no cover.',
    },
    used: {
      ar: 'ستة وعشرون قضيباً قطرها 12 mm في ثلاثة عشر صفاً، يبعد الطرفيان منها 50 mm عن الحافتين.',
      en: 'Twenty-six 12 mm bars in thirteen rows, the outer ones 50 mm from the ends.',
    },
    why: {
      ar: 'بهذا التوزيع ومن دون قوة ناظمية تبلغ ذروة منحنينا {ours}، والجدول 2 يعطي {printed}.',
      en: 'With that layout and no axial load our curve peaks at {ours}, and Table 2 prints {printed}.',
    },
    tool: { id: 'wall-ductility', inputs: { axial: 0 } },
  },
] satisfies Reading[];
