import type { Catalogue } from '../../language.ts';

export default {
  'snow.title': { ar: 'حمولة الثلج على سطح', en: 'Snow load on a roof' },
  'snow.about': {
    ar: 'حمولة الثلج من علو الموقع وميل السطح.',
    en: 'The snow load from the site’s altitude and the roof’s pitch.',
  },
  'snow.altitude': { ar: 'العلو عن سطح البحر', en: 'Altitude' },
  'snow.slope': { ar: 'ميل السطح', en: 'Roof pitch' },
  'snow.flatLoad': { ar: 'على سطح أفقي', en: 'On a flat roof' },
  'snow.slopeFactor': { ar: 'عامل الميل', en: 'Pitch factor' },
  'snow.load': { ar: 'على هذا السطح', en: 'On this roof' },
  'snow.flat': {
    ar: 'الميل قليل، فلا ينزلق الثلج',
    en: 'The pitch is too low for snow to slide off',
  },
  'snow.sheds': { ar: 'لا يبقى ثلج على هذا الميل', en: 'No snow stays on this pitch' },
  'snow.pastTable': {
    ar: 'ينتهي الجدول 6-9 عند 45°. تابعنا علاقته إلى ما بعدها اجتهاداً منا، فارجع إلى الكود قبل أن تعتمد النتيجة.',
    en: 'Table 6-9 ends at 45°. Continuing its formula is our own reading, so consult the code before you rely on the result.',
  },
  'snow.figure': {
    ar: 'بيت على سفح جبل، وسطحه مكبّر وعليه حمولة الثلج',
    en: 'A house on a mountainside, and its roof enlarged under the snow load',
  },
  'snow.chart': {
    ar: 'تزداد حمولة الثلج مع العلو بثلاثة ميول متصاعدة',
    en: 'Snow load rises with altitude along three ever steeper lines',
  },
  'snow.axis': { ar: 'حمولة الثلج', en: 'Snow load' },
  'snow.opening': {
    ar: 'بيتان متماثلان، أحدهما على الساحل والآخر في الجبل تحت الثلج',
    en: 'Two identical houses, one on the coast and one under snow in the mountains',
  },
  'snow-loads': { ar: 'حمولة الثلج بحسب العلو', en: 'Snow load by altitude' },
  'snow-loads.heading': { ar: 'العلو عن سطح البحر', en: 'Altitude above the sea' },
  'snow-slopes': { ar: 'تخفيض حمولة الثلج بحسب الميل', en: 'Snow reduction by roof pitch' },
  'snow-slopes.heading': { ar: 'ميل السطح', en: 'Roof pitch' },
  'snow-depth.title': { ar: 'وزن الثلج والجليد من سماكتهما', en: 'Snow and ice by depth' },
  'snow-depth.about': {
    ar: 'حوّل سماكة مقيسة من الثلج والجليد إلى حمولة.',
    en: 'Turn a measured depth of snow and ice into a load.',
  },
  'snow-depth.depth': { ar: 'سماكة الثلج', en: 'Snow depth' },
  'snow-depth.unitWeight': { ar: 'الوزن الحجمي للثلج', en: 'Unit weight of snow' },
  'snow-depth.ice': { ar: 'سماكة الجليد', en: 'Ice thickness' },
  'snow-depth.iceWeight': { ar: 'الوزن الحجمي للجليد', en: 'Unit weight of ice' },
  'snow-depth.load': { ar: 'حمولة الثلج والجليد', en: 'Load of snow and ice' },
  'snow-depth.unusualSnow': {
    ar: 'تعطي المحاضرة للثلج وزناً حجمياً بين {from} و {to}.',
    en: 'The lecture puts the unit weight of snow between {from} and {to}.',
  },
  'snow-depth.thickIce': {
    ar: 'تتوقع المحاضرة جليداً حتى سماكة {most}.',
    en: 'The lecture expects ice up to {most} thick.',
  },
  'snow-depth.figure': {
    ar: 'طبقة ثلج فوق جليد على بلاطة، وبجانبها شخص للمقارنة',
    en: 'A blanket of snow over ice on a slab, with a person for scale',
  },
  'snow.coast': { ar: 'الساحل', en: 'Coast' },
  'snow.mountain': { ar: 'الجبل', en: 'Mountain' },
} satisfies Catalogue;
