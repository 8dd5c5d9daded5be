import type { Catalogue } from '../../language.ts';

export default {
  'wall-bending.title': { ar: 'داخل مقطع الجدار', en: 'Inside the wall’s section' },
  'wall-bending.about': {
    ar: 'اختر انحناءً وانظر إلى التشوهات والإجهادات والقوى التي تتوازن عنده.',
    en: 'Pick a curvature and see the strains, stresses and forces that balance there.',
  },
  'wall.reached': { ar: 'الانحناء الذي بلغه المقطع', en: 'Curvature reached' },
  'wall.steelCompression': { ar: 'قوة القضبان المضغوطة', en: 'Compression in the bars' },
  'wall.steelTension': { ar: 'قوة القضبان المشدودة', en: 'Tension in the bars' },
  'wall.stopCurvature': {
    ar: 'الانحناء الذي يقف عنده الرسم',
    en: 'Curvature at which the plot stops',
  },
  'wall.ruptureStrain': { ar: 'تشوه انقطاع القضيب', en: 'Bar’s breaking strain' },
  'wall.fromCentroid': {
    ar: 'بُعد أبعد قضيب عن مركز المقطع',
    en: 'Farthest bar’s distance from the centroid',
  },
  'wall.edgeFound': {
    ar: 'نزيد تشوه الحافة شيئاً فشيئاً حتى تتوازن القوى',
    en: 'Raise the edge strain until the forces balance',
  },
  'wall.sumConcrete': {
    ar: 'مساحة مخطط إجهاد البيتون مضروبة في السماكة',
    en: 'The area of the concrete’s stress diagram, times the thickness',
  },
  'wall.sumCompression': {
    ar: 'مجموع قوى القضبان المضغوطة',
    en: 'The sum of the forces in the compressed bars',
  },
  'wall.sumTension': {
    ar: 'مجموع قوى القضبان المشدودة',
    en: 'The sum of the forces in the stretched bars',
  },
  'wall.stoppedAtFailure': {
    ar: 'ينهار المقطع عند {limit}، قبل الانحناء المطلوب. النتائج المعروضة للحظة الانهيار.',
    en: 'The section fails at {limit}, before the curvature asked for. The results are for the moment of failure.',
  },
  'wall.bendingOpening': {
    ar: 'شريحة من الجدار تنحني، فيقصر طرف ويطول الآخر',
    en: 'A slice of wall bends, so that one end shortens and the other lengthens',
  },
  'wall.barByBar': { ar: 'القضبان صفاً صفاً', en: 'The bars, row by row' },
  'wall.barSigns': {
    ar: 'الضغط موجب، والشد سالب.',
    en: 'Compression is positive and tension negative.',
  },
  'wall.longer': { ar: 'يطول', en: 'Lengthens' },
  'wall.shorter': { ar: 'يقصر', en: 'Shortens' },
} satisfies Catalogue;
