import type { Catalogue } from '../../language.ts';

export default {
  'thermal.title': {
    ar: 'التشوه الحراري: عنصر حر وعنصر مقيد',
    en: 'Thermal strain, free and restrained',
  },
  'thermal.about': {
    ar: 'كم يتحرك العنصر إن تُرك حراً، وأي إجهاد ينشأ فيه إن مُنع.',
    en: 'How far a member moves if it is free, and the stress in it if it is held.',
  },
  'thermal.expansion': { ar: 'عامل التمدد الحراري', en: 'Coefficient of thermal expansion' },
  'thermal.temperatureChange': {
    ar: 'تغير الحرارة (التبريد سالب)',
    en: 'Temperature change (cooling is negative)',
  },
  'thermal.strain': { ar: 'التشوه الحراري', en: 'Thermal strain' },
  'thermal.stress': { ar: 'إجهاد المقيد (الشد سالب)', en: 'Stress if held (tension negative)' },
  'thermal.movement': { ar: 'حركة الحر', en: 'Movement if free' },
  'thermal.tensileStrength': { ar: 'مقاومة الشد المفترضة', en: 'Assumed tensile strength' },
  'thermal.state': { ar: 'حال المقيد', en: 'The held member' },
  'thermal.state.unstressed': { ar: 'بلا إجهاد', en: 'Unstressed' },
  'thermal.state.compressed': { ar: 'مضغوط', en: 'Compressed' },
  'thermal.state.stretched': { ar: 'مشدود', en: 'In tension' },
  'thermal.state.cracked': { ar: 'يتشقق', en: 'Cracks' },
  'thermal.whole': {
    ar: 'الشد لا يتجاوز مقاومة البيتون',
    en: 'The tension is within the concrete’s strength',
  },
  'thermal.unusual': {
    ar: 'عامل تمدد البيتون بين {from} و {to} لكل درجة. راجع قوة العشرة فيما أدخلت.',
    en: 'Concrete expands by between {from} and {to} per degree. Check the power of ten that you entered.',
  },
  'thermal.aggregate': { ar: 'الحصويات', en: 'Aggregate' },
  'thermal.low': { ar: 'كلسية أو غضارية: أدنى المجال', en: 'Limestone or clay: the low end' },
  'thermal.high': { ar: 'سيليسية: أعلى المجال', en: 'Siliceous: the high end' },
  'thermal.figure': {
    ar: 'ميزان حرارة يُسحب، وبجانبه عنصر حر يتغير طوله وعنصر مقيد ينشأ فيه إجهاد',
    en: 'A thermometer to drag, beside a free member that changes length and a held one that is stressed',
  },
  'thermal.free': { ar: 'حر: حركة بلا إجهاد', en: 'Free: movement, no stress' },
  'thermal.held': { ar: 'مقيد: إجهاد بلا حركة', en: 'Held: stress, no movement' },
  'thermal.chart': {
    ar: 'إجهاد العنصر المقيد بدلالة تغير الحرارة',
    en: 'Stress in the held member against temperature change',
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
  'thermal-expansions.heading': { ar: 'الحالة', en: 'Case' },
  'thermal-expansions.known': { ar: 'بحسب الحصويات', en: 'By aggregate' },
  'thermal-expansions.unknown': { ar: 'عند عدم التأكد', en: 'When in doubt' },
  'thermal-expansions.note.known': {
    ar: 'صغير للكلسية والغضارية، وكبير للسيليسية',
    en: 'low for limestone and clay, high for siliceous stone',
  },
} satisfies Catalogue;
