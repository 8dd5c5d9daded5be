import type { Catalogue } from '../../language.ts';

export default {
  'occupancy-load.title': { ar: 'الحمولة الإضافية بحسب الإشغال', en: 'Live load by occupancy' },
  'occupancy-load.about': {
    ar: 'اختر وظيفة المكان واقرأ حمولته من الجدول 6-2.',
    en: 'Pick what a space is used for and read its load from Table 6-2.',
  },
  'occupancy-load.assessed': { ar: 'الحمولة التي حسبتها', en: 'The load you assessed' },
  'occupancy-load.typicalFloor': { ar: 'حمولة الطابق المتكرر', en: 'Load of the typical floor' },
  'occupancy-load.load': { ar: 'الحمولة الإضافية', en: 'Live load' },
  'occupancy-load.figure': {
    ar: 'رقعة من الأرض عليها أشخاص يعادل وزنهم الحمولة الإضافية',
    en: 'A patch of floor, with people whose weight equals the live load',
  },
  'occupancy-load.people': {
    ar: 'أشخاص بالوزن نفسه: {count}',
    en: 'People who weigh as much: {count}',
  },
  'occupancy-load.person': { ar: 'للتقريب: الشخص 80 kg', en: 'For scale: 80 kg each' },
  occupancies: { ar: 'الحمولات الإضافية العادية', en: 'Ordinary live loads' },
  'occupancies.heading': { ar: 'الإشغال', en: 'Occupancy' },
  'occupancies.load': { ar: 'قيمة الجدول', en: 'Tabulated load' },
  'occupancies.group.roofs': { ar: 'السطوح', en: 'Roofs' },
  'occupancies.group.balconies': { ar: 'الشرفات', en: 'Balconies' },
  'occupancies.group.homes': { ar: 'الأبنية السكنية', en: 'Homes' },
  'occupancies.group.hotels': { ar: 'الفنادق', en: 'Hotels' },
  'occupancies.group.schools': { ar: 'المدارس', en: 'Schools' },
  'occupancies.group.hospitals': { ar: 'المشافي', en: 'Hospitals' },
  'occupancies.group.offices': {
    ar: 'المكاتب (العنوان من استنتاجنا)',
    en: 'Offices (heading inferred)',
  },
  'occupancies.group.libraries': {
    ar: 'المكتبات (العنوان من استنتاجنا)',
    en: 'Libraries (heading inferred)',
  },
  'occupancies.roof-flat': {
    ar: 'سطح غير مستعمل، ميله حتى 10°',
    en: 'Unused roof, sloping up to 10°',
  },
  'occupancies.roof-sloping': {
    ar: 'سطح غير مستعمل، ميله فوق 10°',
    en: 'Unused roof, steeper than 10°',
  },
  'occupancies.roof-used': { ar: 'سطح مستعمل يمكن بلوغه', en: 'Accessible roof' },
  'occupancies.balcony-private': { ar: 'شرفة بناء خاص', en: 'Balcony of a private building' },
  'occupancies.balcony-public': { ar: 'شرفة بناء عام', en: 'Balcony of a public building' },
  'occupancies.home-rooms': { ar: 'غرف السكن', en: 'Rooms in a home' },
  'occupancies.home-corridors': {
    ar: 'ممرات السكن وأدراجه',
    en: 'Residential corridors and stairs',
  },
  'occupancies.hotel-rooms': { ar: 'غرف نوم الفندق', en: 'Hotel bedrooms' },
  'occupancies.hotel-corridors': { ar: 'ممرات الفندق وأدراجه', en: 'Hotel corridors and stairs' },
  'occupancies.school-rooms': { ar: 'الصفوف وغرف الإدارة', en: 'Classrooms and school offices' },
  'occupancies.school-corridors': {
    ar: 'ممرات المدرسة وأدراجها',
    en: 'School corridors and stairs',
  },
  'occupancies.hospital-rooms': { ar: 'غرف نوم المشفى', en: 'Hospital bedrooms' },
  'occupancies.hospital-corridors': {
    ar: 'ممرات المشفى وأدراجه',
    en: 'Hospital corridors and stairs',
  },
  'occupancies.operating-rooms': { ar: 'غرف العمليات', en: 'Operating rooms' },
  'occupancies.office-rooms': { ar: 'غرف مكاتب في بناء خاص', en: 'Offices in a private building' },
  'occupancies.file-rooms': { ar: 'غرف الأضابير', en: 'File rooms' },
  'occupancies.office-corridors-public': {
    ar: 'ممرات بناء عام وأدراجه',
    en: 'Corridors and stairs, public building',
  },
  'occupancies.office-corridors-private': {
    ar: 'ممرات بناء خاص وأدراجه',
    en: 'Corridors and stairs, private building',
  },
  'occupancies.reading-rooms': {
    ar: 'قاعة مطالعة تُخزن فيها كتب',
    en: 'Reading room with book storage',
  },
  'occupancies.note.typical-floor': {
    ar: 'أو حمولة الطابق المتكرر',
    en: 'or the load of the typical floor',
  },
  'occupancies.note.least': {
    ar: 'تُحسب، وهذا حدها الأدنى',
    en: 'calculated, with this as the minimum',
  },
  'occupancy-load.column': { ar: 'عمود القبو', en: 'Basement column' },
  'occupancy-load.opening': {
    ar: 'بناء سكني طابق واحد منه مزدحم والبقية شبه خالية',
    en: 'A block of flats with one crowded floor and the rest nearly empty',
  },
} satisfies Catalogue;
