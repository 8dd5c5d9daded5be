import type { Term } from '../../types.ts';

export default [
  {
    id: 'action',
    name: { ar: 'الفعل', en: 'action' },
    also: ['أفعال', 'حمل', 'أحمال', 'حمولة', 'حمولات'],
    definition: {
      ar: 'كل ما يولّد في المنشأ قوى داخلية، قوةً كان أو تشوهاً مفروضاً.',
      en: 'Anything that sets up internal forces in a structure, whether a force or an imposed deformation.',
    },
  },
  {
    id: 'direct-action',
    name: { ar: 'الفعل المباشر', en: 'direct action' },
    definition: {
      ar: 'قوة تقع على المنشأ فينقلها إلى أساساته.',
      en: 'A force applied to a structure, which carries it to its foundations.',
    },
  },
  {
    id: 'imposed-deformation',
    name: { ar: 'التشوه المفروض', en: 'imposed deformation' },
    also: ['الفعل غير المباشر', 'الانفعال المفروض'],
    symbol: 'T',
    definition: {
      ar: 'تغير في الطول أو الشكل لا تسببه حمولة، ويولّد قوى بقدر ما يُمنع.',
      en: 'A change of length or shape that no load causes. It creates forces to the extent that it is restrained.',
    },
  },
  {
    id: 'load-path',
    name: { ar: 'مسار الحمولة', en: 'load path' },
    also: ['مسار الأحمال'],
    definition: {
      ar: 'سلسلة العناصر التي تعبرها القوة من موضع تطبيقها إلى التربة.',
      en: 'The chain of members that a force passes through from where it is applied to the soil.',
    },
  },
  {
    id: 'tributary-area',
    name: { ar: 'مساحة التحميل', en: 'tributary area' },
    also: ['المساحة الرافدة', 'المساحة المخدومة'],
    symbol: 'A',
    definition: {
      ar: 'جزء السقف الذي تذهب حمولته إلى عنصر بعينه.',
      en: 'The part of a floor whose load goes to one particular member.',
    },
  },
] satisfies Term[];
