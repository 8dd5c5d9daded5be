import { beamPaper } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

export default [
  {
    id: 'beam-lost-coefficients',
    source: beamPaper('4'),
    title: {
      ar: 'العاملان مستنتجان من جداول البحث',
      en: 'The two coefficients are recovered from the tables',
    },
    printed: {
      ar: 'يعرض البحث العوامل في الشكل 3، وهو مفقود من نسختنا.',
      en: 'The paper gives the coefficients in its Figure 3, which is missing from our copy.',
    },
    used: {
      ar: 'لمجازين: $+wL^2/11$ في المجاز و $-wL^2/9$ عند المسند، حيث $w = 1.4G + 1.7P$. وما عدا ذلك نأخذه من الكود الأمريكي وباسمه.',
      en: 'For two spans: $+wL^2/11$ in the span and $-wL^2/9$ at the support, with $w = 1.4G + 1.7P$. Anything more comes from ACI 318, under that name.',
    },
    why: {
      ar: 'بهاتين القيمتين تُستعاد جداول البحث الخمسة عشر، وهما قيمتا الكود الأمريكي للحالة نفسها.',
      en: 'These two values reproduce the paper’s fifteen tables, and they are the American code’s for the same case.',
    },
    tool: { id: 'two-span-study', inputs: { long: 8, short: 4 } },
  },
  {
    id: 'beam-live-load-limit',
    source: beamPaper('4'),
    title: {
      ar: 'شرط الحمولة: قبل التصعيد أم بعده؟',
      en: 'The load limit: before factoring or after?',
    },
    printed: {
      ar: 'يذكر الشرطُ الحمولة الإضافية المصعّدة، ثم تعدّ الدراسة الحالة $P = 2G$ مسموحة، وهي حمولات غير مصعّدة.',
      en: 'The condition is worded for factored live load, but the study then treats $P = 2G$, in unfactored loads, as allowed.',
    },
    used: {
      ar: 'نحكم بالنسبة قبل التصعيد، ونعرض النسبتين معاً، وننبهك إذا اختلف حكمهما.',
      en: 'We decide on the unfactored ratio, show both, and warn you if they disagree.',
    },
    why: {
      ar: 'هكذا يطبقه البحث. عامل الإضافية أكبر من عامل الدائمة، فالقراءة الأخرى أشد، وقد يطلبها مدرّسك.',
      en: 'That is how the paper applies it. Live load has the larger factor, so the other reading is stricter, and your lecturer may ask for it.',
    },
    tool: { id: 'beam-coefficients', inputs: { dead: 10, live: 20 } },
  },
] satisfies Reading[];
