import type { Catalogue } from '../../language.ts';

export default {
  'thermal.title': {
    ar: 'التشوه الحراري: عنصر حر وعنصر مقيد',
    en: 'Thermal strain, free and restrained',
  },
  'thermal.about': {
    ar: 'كم يتحرك العنصر إن تُرك حراً، وأي إجهاد ينشأ فيه إن مُنع.',
    en: 'How far a member moves if it is free, and its stress if it is restrained.',
  },
  'thermal.expansion': { ar: 'عامل التمدد الحراري', en: 'Coefficient of thermal expansion' },
  'thermal.temperatureChange': {
    ar: 'تغير الحرارة',
    en: 'Temperature change',
  },
  'thermal.strain': { ar: 'التشوه الحراري', en: 'Thermal strain' },
  'thermal.stress': { ar: 'إجهاد التقييد', en: 'Stress if restrained' },
  'thermal.movement': { ar: 'الحركة الحرة', en: 'Movement if free' },
  'thermal.tensileStrength': { ar: 'مقاومة الشد المفترضة', en: 'Assumed tensile strength' },
  'thermal.state': { ar: 'العنصر المقيد', en: 'Restrained member' },
  'thermal.state.unstressed': { ar: 'بلا إجهاد', en: 'Unstressed' },
  'thermal.state.compressed': { ar: 'مضغوط', en: 'Compressed' },
  'thermal.state.stretched': { ar: 'مشدود', en: 'In tension' },
  'thermal.state.cracked': { ar: 'يتشقق', en: 'Cracks' },
  'thermal.signs': {
    ar: 'التبريد والتقاصر والشد سالبة.',
    en: 'Cooling, shortening and tension are negative.',
  },
  'thermal.whole': {
    ar: 'الشد لا يتجاوز مقاومة البيتون',
    en: 'The tension is within the concrete’s strength',
  },
  'thermal.unusual': {
    ar: 'عامل تمدد البيتون بين {from} و {to} لكل درجة. راجع قوة العشرة فيما أدخلت.',
    en: 'Concrete expands by between {from} and {to} per degree. Check the power of ten that you entered.',
  },
  'thermal.figure': {
    ar: 'ميزان حرارة يُسحب، وبجانبه عنصر حر يتغير طوله وعنصر مقيد ينشأ فيه إجهاد',
    en: 'A thermometer to drag, beside a free member that changes length and a restrained one that is stressed',
  },
  'thermal.free': { ar: 'حر: حركة بلا إجهاد', en: 'Free: movement, no stress' },
  'thermal.held': { ar: 'مقيد: إجهاد بلا حركة', en: 'Restrained: stress, no movement' },
  'thermal.chart': {
    ar: 'إجهاد العنصر المقيد بدلالة تغير الحرارة',
    en: 'Stress in the restrained member against temperature change',
  },
  'thermal.crackZone': { ar: 'شد يتجاوز المقاومة', en: 'Tension beyond the strength' },
  'thermal.opening': {
    ar: 'جدار طويل مصبوب فوق أساس قديم، فيه شقوق شاقولية متباعدة بانتظام',
    en: 'A long wall cast on an older footing, with evenly spaced vertical cracks',
  },
  'thermal.wallCools': {
    ar: 'الجدار يبرد ويريد أن يقصر',
    en: 'The wall cools and tries to shorten',
  },
  'thermal.footingHolds': { ar: 'الأساس يمسكه', en: 'The footing holds it' },
  'thermal.hydration': {
    ar: 'مقطع في كتلة بيتونية قلبها ساخن وسطحها بارد متشقق',
    en: 'A section through a concrete block with a hot core and a cool, cracked skin',
  },
  'thermal.hotCore': { ar: 'قلب ساخن', en: 'Hot core' },
  'thermal.coolSkin': { ar: 'سطح بارد مشدود', en: 'Cool skin, in tension' },
  'thermal-expansions': { ar: 'عامل التمدد الحراري للبيتون', en: 'Thermal expansion of concrete' },
  'thermal-expansions.heading': { ar: 'الحصويات', en: 'Aggregate' },
  'thermal-expansions.low': { ar: 'كلسية أو غضارية', en: 'Limestone or clay' },
  'thermal-expansions.high': { ar: 'سيليسية', en: 'Siliceous' },
  'thermal-expansions.unknown': { ar: 'غير معروفة', en: 'Not known' },
  'thermal-expansions.note.low': { ar: 'أدنى المجال', en: 'the bottom of the range' },
  'thermal-expansions.note.high': { ar: 'أعلى المجال', en: 'the top of the range' },
} satisfies Catalogue;
