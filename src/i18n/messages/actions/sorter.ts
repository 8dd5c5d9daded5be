import type { Catalogue } from '../../language.ts';

export default {
  'sorter.title': { ar: 'صنّف الأفعال', en: 'Sort the actions' },
  'sorter.pick': { ar: 'الفعل', en: 'Action' },
  'sorter.ask': {
    ar: 'هل هو قوة تنتقل إلى الأساسات، أم تشوّه مفروض؟',
    en: 'Is it a force to be carried to the foundations, or an imposed deformation?',
  },
  'sorter.direct': { ar: 'مباشر', en: 'Direct' },
  'sorter.indirect': { ar: 'غير مباشر', en: 'Indirect' },
  'sorter.next': { ar: 'الفعل التالي', en: 'Next action' },
  'sorter.right': { ar: 'صحيح.', en: 'Right.' },
  'sorter.wrong': { ar: 'انظر إلى الرسم ثانية.', en: 'Look at the drawing again.' },
  'sorter.progress': { ar: 'صنّفت {done} من {all}', en: '{done} of {all} sorted' },
  'sorter.figure': { ar: 'مبنى تحت تأثير: {action}', en: 'A building under this action: {action}' },
  'sorter.dead': { ar: 'وزن المنشأ وإكسائه', en: 'Weight of structure and finishes' },
  'sorter.dead.why': {
    ar: 'الجاذبية قوة لا تغيب، ولا بد أن تبلغ التربة: حمولة دائمة.',
    en: 'Gravity never lets up and must reach the soil: a dead load.',
  },
  'sorter.live': { ar: 'الناس والأثاث', en: 'People and furniture' },
  'sorter.live.why': {
    ar: 'أوزان تأتي وتذهب، لكنها قوى تُحمل: حمولة إضافية عادية.',
    en: 'These weights come and go, but they are forces to be carried: an ordinary live load.',
  },
  'sorter.dynamic': { ar: 'المركبات والآلات', en: 'Vehicles and machines' },
  'sorter.dynamic.why': {
    ar: 'قوى تصحبها صدمة أو اهتزاز: حمولة إضافية ديناميكية.',
    en: 'Forces that arrive with impact or vibration: a dynamic live load.',
  },
  'sorter.wind': { ar: 'الرياح', en: 'Wind' },
  'sorter.wind.why': {
    ar: 'ضغط على الواجهة ينقله المنشأ إلى أساساته: حمولة استثنائية مناخية.',
    en: 'A pressure on the facade that the frame carries down: an exceptional, climatic load.',
  },
  'sorter.snow': { ar: 'الثلج', en: 'Snow' },
  'sorter.snow.why': {
    ar: 'وزن يتراكم على السطح: حمولة استثنائية مناخية.',
    en: 'A weight that gathers on the roof: an exceptional, climatic load.',
  },
  'sorter.quake': { ar: 'الزلزال', en: 'Earthquake' },
  'sorter.quake.why': {
    ar: 'تتحرك الأرض فتنشأ قوى عطالة في كل سقف، وتعدّها المحاضرة حمولة مباشرة استثنائية.',
    en: 'The ground moves and each floor’s inertia becomes a force. The lecture counts it as a direct, exceptional load.',
  },
  'sorter.heat': { ar: 'تغيّر الحرارة', en: 'Temperature change' },
  'sorter.heat.why': {
    ar: 'السقف يريد أن يطول، ولا تنشأ قوة إلا لأن الأعمدة تمانعه.',
    en: 'The slab wants to lengthen. A force appears only because the columns resist.',
  },
  'sorter.shrinkage': { ar: 'الانكماش والزحف', en: 'Shrinkage and creep' },
  'sorter.shrinkage.why': {
    ar: 'يقصر البيتون مع الزمن فيسحب معه ما يتصل به.',
    en: 'Concrete shortens with time and drags along whatever is tied to it.',
  },
  'sorter.prestress': { ar: 'الإجهاد المسبق', en: 'Prestress' },
  'sorter.prestress.why': {
    ar: 'الكابل يضغط الجائز والجائز يشد الكابل: قوى متوازنة داخل العنصر تغيّر شكله.',
    en: 'The cable squeezes the beam and the beam stretches the cable: forces that balance inside the member and change its shape.',
  },
  'sorter.settlement': { ar: 'هبوط أحد المساند', en: 'A support settles' },
  'sorter.settlement.why': {
    ar: 'لم يُضَف أي وزن، لكن الجوائز أُجبرت على الانحناء.',
    en: 'No weight was added, yet the beams have been forced to bend.',
  },
  'sorter.cracking': { ar: 'التشقق', en: 'Cracking' },
  'sorter.cracking.why': {
    ar: 'يلين المقطع المتشقق ويدور، فتنتقل الجهود إلى جواره.',
    en: 'A cracked section softens and rotates, which shifts forces to its neighbours.',
  },
  'sorter.deadShort': { ar: 'دائمة', en: 'Dead' },
  'sorter.liveShort': { ar: 'إضافية', en: 'Live' },
  'sorter.dynamicShort': { ar: 'ديناميكية', en: 'Dynamic' },
  'sorter.opening': {
    ar: 'مبنى تؤثر فيه معاً أوزانه وسكانه والثلج والريح والزلزال',
    en: 'A building under its own weight, its occupants, snow, wind and an earthquake',
  },
} satisfies Catalogue;
