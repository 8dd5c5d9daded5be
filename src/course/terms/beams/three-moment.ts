import type { Term } from '../../types.ts';

export default [
  {
    id: 'continuous-beam',
    name: { ar: 'الجائز المستمر', en: 'continuous beam' },
    also: ['كمرة مستمرة', 'جسر مستمر', 'عتبة مستمرة', 'جيزان', 'جوائز'],
    definition: {
      ar: 'جائز يمر قطعة واحدة فوق ثلاثة مساند أو أكثر، فتنتقل العزوم بين مجازاته.',
      en: 'A beam that runs in one piece over three or more supports, so that its spans pass moment to each other.',
    },
  },
  {
    id: 'indeterminate',
    name: { ar: 'غير المقرر سكونياً', en: 'statically indeterminate' },
    also: ['غير محدد استاتيكياً', 'غير مقرر'],
    definition: {
      ar: 'منشأ مجاهيله أكثر من معادلات التوازن، فيحتاج حله إلى معرفة تشوهاته.',
      en: 'Having more unknowns than equations of equilibrium, so that solving it needs its deformations.',
    },
  },
  {
    id: 'hogging',
    name: { ar: 'العزم السالب', en: 'hogging moment' },
    also: ['عزم المسند', 'عزم الركيزة'],
    definition: {
      ar: 'عزم يشد الوجه العلوي للجائز، كما فوق المساند الداخلية وفي الأظفار.',
      en: 'A moment that stretches the top face of a beam, as over inner supports and in cantilevers.',
    },
  },
  {
    id: 'sagging',
    name: { ar: 'العزم الموجب', en: 'sagging moment' },
    also: ['عزم المجاز', 'عزم البحر', 'عزم الفتحة'],
    definition: {
      ar: 'عزم يشد الوجه السفلي للجائز، كما في وسط المجاز.',
      en: 'A moment that stretches the bottom face of a beam, as in the middle of a span.',
    },
  },
  {
    id: 'contraflexure',
    name: { ar: 'نقطة انعدام العزم', en: 'point of contraflexure' },
    also: ['نقطة الانقلاب', 'نقطة الانعطاف'],
    definition: {
      ar: 'مقطع يغيّر العزم عنده إشارته، فينتقل الشد من وجه إلى الآخر.',
      en: 'A section where the moment changes sign and the tension passes from one face to the other.',
    },
  },
  {
    id: 'three-moment-equation',
    name: { ar: 'معادلة العزوم الثلاثة', en: 'three-moment equation' },
    also: ['كلابيرون', 'كلايبرون', 'كلايرون', 'الطريقة الدقيقة'],
    definition: {
      ar: 'معادلة كلابيرون: تربط عزوم ثلاثة مساند متتالية بشرط اتصال الميل فوق أوسطها.',
      en: 'Clapeyron’s equation, which links the moments at three successive supports by requiring a continuous slope over the middle one.',
    },
  },
  {
    id: 'shear-force',
    name: { ar: 'قوة القص', en: 'shear force' },
    also: ['الجهد القاطع', 'القوة القاطعة'],
    symbol: 'V',
    definition: {
      ar: 'محصلة القوى العمودية على محور الجائز في أحد جانبي المقطع. وهي ميل مخطط العزم.',
      en: 'The resultant of the forces across a beam’s axis on one side of a section. It is the slope of the moment diagram.',
    },
  },
  {
    id: 'cantilever',
    name: { ar: 'الظفر', en: 'cantilever' },
    also: ['كابولي', 'بروز', 'أظفار'],
    definition: {
      ar: 'مجاز أحد طرفيه حر، فيُعرف عزمه من التوازن وحده.',
      en: 'A span with one free end, whose moment follows from statics alone.',
    },
  },
  {
    id: 'fixed-end',
    name: { ar: 'الوثاقة', en: 'fixed end' },
    also: ['طرف مثبت', 'ركيزة ثابتة', 'موثوق'],
    definition: {
      ar: 'مسند يمنع طرف الجائز من الدوران كما يمنعه من الانتقال.',
      en: 'A support that stops the end of a beam from turning as well as from moving.',
    },
  },
] satisfies Term[];
