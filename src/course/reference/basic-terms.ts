import type { Term } from '../types.ts';

/** Words that a third-year student knows, but may know by another country's name. */
export default [
  {
    id: 'concrete',
    name: { ar: 'البيتون', en: 'concrete' },
    also: ['الخرسانة', 'الباطون'],
    definition: {
      ar: 'حجر مصنوع من بحص ورمل تربطهما عجينة الإسمنت والماء. قوي في الضغط، ضعيف في الشد.',
      en: 'A made stone: gravel and sand bound by a paste of cement and water. Strong in compression, weak in tension.',
    },
  },
  {
    id: 'axial-force',
    name: { ar: 'القوة الناظمية', en: 'axial force' },
    also: ['القوة المحورية', 'الحمولة المحورية'],
    definition: {
      ar: 'القوة الداخلية الموازية لمحور العنصر، ضغطاً كانت أو شداً.',
      en: 'The internal force along a member’s axis, in compression or in tension.',
    },
  },
  {
    id: 'reinforcement',
    name: { ar: 'فولاذ التسليح', en: 'reinforcement' },
    also: ['حديد التسليح', 'الأسياخ'],
    definition: {
      ar: 'قضبان تُدفن في البيتون لتحمل الشد الذي يعجز عنه.',
      en: 'Bars cast into concrete to carry the tension that it cannot.',
    },
  },
  {
    id: 'beam',
    name: { ar: 'الجائز', en: 'beam' },
    also: ['الكمرة', 'الجسر', 'جوائز', 'جيزان'],
    definition: {
      ar: 'عنصر طويل، أفقي غالباً، ينقل حمولته إلى مسانده بالانعطاف والقص.',
      en: 'A long member, usually level, that carries its load to its supports by bending and shear.',
    },
  },
  {
    id: 'cantilever',
    name: { ar: 'الظفر', en: 'cantilever' },
    also: ['الكابولي', 'أظفار', 'كوابيل'],
    definition: {
      ar: 'جائز أو بلاطة ممسوكة من طرف واحد، وطرفها الآخر حر.',
      en: 'A beam or slab that is held at one end and free at the other.',
    },
  },
  {
    id: 'span',
    name: { ar: 'المجاز', en: 'span' },
    also: ['البحر', 'الفتحة'],
    definition: {
      ar: 'المسافة بين مسندين متتاليين.',
      en: 'The distance from one support to the next.',
    },
  },
  {
    id: 'support',
    name: { ar: 'المسند', en: 'support' },
    also: ['الركيزة', 'مساند'],
    definition: {
      ar: 'الموضع الذي يستند فيه عنصر إلى ما يحمله.',
      en: 'The place where a member rests on whatever carries it.',
    },
  },
  {
    id: 'slab',
    name: { ar: 'البلاطة', en: 'slab' },
    definition: {
      ar: 'صفيحة أفقية من البيتون المسلح، هي أرض طابق وسقف الذي تحته.',
      en: 'A level plate of reinforced concrete: the floor of one storey and the ceiling of the one below.',
    },
  },
  {
    id: 'column',
    name: { ar: 'العمود', en: 'column' },
    also: ['أعمدة'],
    definition: {
      ar: 'عنصر شاقولي ينزل بحمولات الطوابق إلى الأساس، ويعمل أساساً على الضغط.',
      en: 'An upright member that takes the floors’ loads down to the foundation, mainly in compression.',
    },
  },
  {
    id: 'bending-moment',
    name: { ar: 'عزم الانعطاف', en: 'bending moment' },
    also: ['عزم الانحناء', 'عزم الثني'],
    definition: {
      ar: 'العزم الداخلي الذي يقوّس العنصر، فيشد أحد وجهيه ويضغط الآخر.',
      en: 'The internal moment that curves a member, stretching one face and squeezing the other.',
    },
  },
  {
    id: 'stirrup',
    name: { ar: 'الإسوارة', en: 'stirrup' },
    also: ['الكانة', 'أساور'],
    definition: {
      ar: 'قضيب مثني يطوّق التسليح الطولي، فيقاوم القص ويمنع القضبان من التحنيب.',
      en: 'A bent bar around the main reinforcement, which resists shear and keeps the bars from buckling.',
    },
  },
  {
    id: 'yield',
    name: { ar: 'الخضوع', en: 'yield' },
    also: ['السيلان'],
    lesson: 'walls/materials',
    definition: {
      ar: 'بلوغ الفولاذ إجهاداً يستطيل عنده استطالة دائمة من دون أن تزيد القوة.',
      en: 'The stress at which steel goes on stretching, permanently, under no more force.',
    },
  },
  {
    id: 'lift',
    name: { ar: 'المصعد', en: 'lift' },
    also: ['الأسانسير', 'مصاعد'],
    lesson: 'actions/dynamic-loads',
    definition: {
      ar: 'عربة تنتقل بين الطوابق. إقلاعها وتوقفها يجعلان حمولتها ديناميكية.',
      en: 'A car that travels between floors. Its starts and stops make its load a dynamic one.',
    },
  },
] satisfies (Term & { lesson?: string })[];
