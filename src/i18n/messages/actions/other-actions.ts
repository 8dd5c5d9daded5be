import type { Catalogue } from '../../language.ts';

export default {
  'expansion-joints.title': { ar: 'فواصل التمدد', en: 'Expansion joints' },
  'expansion-joints.about': {
    ar: 'كم فاصلاً يحتاج المبنى، بحسب طوله ومناخه.',
    en: 'How many joints a building needs, by its length and its climate.',
  },
  'expansion-joints.length': { ar: 'طول المبنى', en: 'Building length' },
  'expansion-joints.blocks': { ar: 'عدد الكتل', en: 'Blocks' },
  'expansion-joints.joints': { ar: 'عدد الفواصل', en: 'Joints' },
  'expansion-joints.blockLength': { ar: 'طول الكتلة', en: 'Block length' },
  'expansion-joints.oneBlock': {
    ar: 'تكفي كتلة واحدة بلا فواصل',
    en: 'One block without joints is enough',
  },
  'expansion-joints.figure': {
    ar: 'واجهة مبنى طويل مقسوم بفواصل التمدد',
    en: 'A long building in elevation, divided by expansion joints',
  },
  'expansion-joints.opening': {
    ar: 'مبنى طويل يتمدد سقفه في الحر فتميل أعمدته الطرفية وتتشقق',
    en: 'A long building whose roof expands in the heat and cracks the end columns',
  },
  'expansion-joints.grows': { ar: 'السقف يطول', en: 'The roof lengthens' },
  'joint-spacings': {
    ar: 'التباعد الأعظمي بين فواصل التمدد',
    en: 'Greatest spacing of expansion joints',
  },
  'joint-spacings.heading': { ar: 'المناخ', en: 'Climate' },
  'joint-spacings.spacing': { ar: 'التباعد الأعظمي', en: 'Greatest spacing' },
  'joint-spacings.dry': { ar: 'جاف', en: 'Dry' },
  'joint-spacings.moderate': { ar: 'معتدل', en: 'Moderate' },
  'joint-spacings.humid': { ar: 'رطب', en: 'Humid' },
  'joint-spacings.note.dry': {
    ar: 'تقلبات حرارية كبيرة، كالصحراء',
    en: 'large temperature swings, as in the desert',
  },
  'joint-spacings.note.moderate': {
    ar: 'تقلبات معتدلة ورطوبة متوسطة',
    en: 'moderate swings and average humidity',
  },
  'joint-spacings.note.humid': { ar: 'كالساحل السوري', en: 'as on the Syrian coast' },
  'construction-stage.title': {
    ar: 'البلاطة يوم صب التي فوقها',
    en: 'A slab on the day the next is cast',
  },
  'construction-stage.about': {
    ar: 'قارن حمولة بلاطة أثناء التنفيذ بحمولتها في الاستثمار. توضيح، وليس قاعدة من الكود.',
    en: 'Compare a slab’s load during construction with its load in service. An illustration, not a code rule.',
  },
  'construction-stage.thickness': { ar: 'سماكة البلاطة', en: 'Slab thickness' },
  'construction-stage.selfWeight': { ar: 'الوزن الذاتي للبلاطة', en: 'Slab’s own weight' },
  'construction-stage.siteLoad': { ar: 'القالب والعمال', en: 'Formwork and workers' },
  'construction-stage.sharing': {
    ar: 'عدد البلاطات الحاملة للصبة',
    en: 'Slabs carrying the pour',
  },
  'construction-stage.laterLoad': {
    ar: 'التغطية والحمولة الإضافية لاحقاً',
    en: 'Later finishes and live load',
  },
  'construction-stage.duringCasting': { ar: 'يوم الصب', en: 'On casting day' },
  'construction-stage.inService': { ar: 'في الاستثمار', en: 'In service' },
  'construction-stage.ratio': { ar: 'النسبة', en: 'Ratio' },
  'construction-stage.figure': {
    ar: 'بلاطة طرية محمولة بالدعائم على البلاطات التي تحتها',
    en: 'A fresh slab propped on the slabs below it',
  },
  'construction-stage.fresh': { ar: 'بيتون طري', en: 'Fresh concrete' },
  'lateral-action.title': { ar: 'الرياح أم الزلزال؟', en: 'Wind or earthquake?' },
  'lateral-action.about': {
    ar: 'قارن أثرين تصميميين وخذ الأخطر، من دون جمعهما.',
    en: 'Compare two design effects and take the worse, never their sum.',
  },
  'lateral-action.wind': { ar: 'الأثر التصميمي للرياح', en: 'Design effect of wind' },
  'lateral-action.seismic': { ar: 'الأثر التصميمي للزلزال', en: 'Design effect of earthquake' },
  'lateral-action.design': { ar: 'الأثر المعتمد', en: 'Adopted effect' },
  'lateral-action.governing': { ar: 'الفعل الحاكم', en: 'Governing action' },
  'lateral-action.governing.wind': { ar: 'الرياح', en: 'Wind' },
  'lateral-action.governing.earthquake': { ar: 'الزلزال', en: 'Earthquake' },
  'lateral-action.governing.either': { ar: 'متساويان', en: 'They are equal' },
  'lateral-action.figure': {
    ar: 'المبنى نفسه مرة تحت الرياح ومرة تحت الزلزال',
    en: 'The same building, once under wind and once in an earthquake',
  },
  'lateral-action.byFacade': { ar: 'تتبع مساحة الواجهة', en: 'follows the facade’s area' },
  'lateral-action.byMass': { ar: 'يتبع كتلة المبنى', en: 'follows the building’s mass' },
} satisfies Catalogue;
