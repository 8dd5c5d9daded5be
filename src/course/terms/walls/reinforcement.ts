import type { Term } from '../../types.ts';

export default [
  {
    id: 'boundary-column',
    name: { ar: 'العمود المخفي', en: 'boundary column' },
    also: ['أعمدة مخفية', 'عنصر طرفي', 'عنصر حدودي'],
    definition: {
      ar: 'قضبان طولية تحيط بها أساور عند نهاية الجدار، ضمن سماكته.',
      en: 'Longitudinal bars enclosed by ties at the end of a wall, within its thickness. Also called a hidden column or boundary element.',
    },
  },
  {
    id: 'wall-load-ratio',
    name: { ar: 'نسبة التحميل', en: 'load ratio' },
    also: ['نسبة الحمل المحوري'],
    symbol: 'r',
    definition: {
      ar: 'قوة الضغط المصعّدة على الجدار مقسومة على أكبر قوة يسمح بها الكود له.',
      en: 'A wall’s factored compression divided by the greatest that the code allows it.',
    },
  },
  {
    id: 'balanced-eccentricity',
    name: { ar: 'اللامركزية التوازنية', en: 'balanced eccentricity' },
    also: ['اللامركزية المتزنة', 'النقطة التوازنية'],
    symbol: 'e_b',
    definition: {
      ar: 'اللامركزية التي يخضع عندها فولاذ الشد لحظة بلوغ البيتون تشوهه الحدي.',
      en: 'The eccentricity at which the tension steel yields just as the concrete reaches its limiting strain.',
    },
  },
] satisfies Term[];
