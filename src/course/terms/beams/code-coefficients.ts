import type { Term } from '../../types.ts';

export default [
  {
    id: 'coefficient-method',
    name: { ar: 'طريقة عوامل الكود', en: 'coefficient method' },
    also: ['الطريقة التقريبية', 'طريقة المعاملات', 'معاملات العزوم'],
    definition: {
      ar: 'حساب عزوم الجائز المستمر وقصه من عوامل جاهزة، ضمن شروط على المجازات والحمولات.',
      en: 'Finding a continuous beam’s moments and shears from ready-made coefficients, within limits on its spans and loads.',
    },
  },
  {
    id: 'span-difference',
    name: { ar: 'فرق المجازين', en: 'span difference' },
    also: ['اختلاف الفتحات', 'فرق البحور'],
    symbol: '\\Delta_1',
    definition: {
      ar: 'الفرق بين طولي مجازين متجاورين منسوباً إلى أطولهما.',
      en: 'The difference in length of two adjacent spans, as a share of the longer.',
    },
  },
  {
    id: 'clear-span',
    name: { ar: 'المجاز الحر', en: 'clear span' },
    also: ['المجاز الصافي', 'البحر الخالص', 'الفتحة الصافية', 'المجاز الضوئي'],
    definition: {
      ar: 'المسافة بين وجهي مسندين متقابلين، لا بين محوريهما.',
      en: 'The distance between the faces of two supports, not between their centres.',
    },
  },
] satisfies Term[];
