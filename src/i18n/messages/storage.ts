import type { Catalogue } from '../language.ts';

export default {
  'storage.full': {
    ar: 'امتلأت مساحة التخزين في المتصفح، فلم يُحفظ آخر عملك. يمكنك المتابعة، لكن صدّره إلى ملف قبل أن تغادر الصفحة.',
    en: 'The browser’s storage is full, so your latest work is not saved. You can carry on, but export it to a file before you leave this page.',
  },
  'storage.blocked': {
    ar: 'المتصفح يمنع الحفظ على هذا الجهاز. يمكنك المتابعة، لكن صدّر عملك إلى ملف قبل أن تغادر الصفحة.',
    en: 'The browser is blocking storage. You can carry on, but export your work to a file before you leave this page.',
  },
  'storage.aside.damaged': {
    ar: 'وجدنا بيانات محفوظة تالفة. تركناها جانباً كما هي، وعملك الجديد يُحفظ بمعزل عنها.',
    en: 'Some saved data is damaged. It is kept aside untouched, and your new work is saved apart from it.',
  },
  'storage.aside.newer': {
    ar: 'وجدنا بيانات حفظتها نسخة أحدث من ميزان. تركناها جانباً كما هي، وستظهر حين تحدّث الصفحة وأنت متصل.',
    en: 'Some data was saved by a newer version of Mizan. It is kept aside untouched, and will appear when you reload while online.',
  },
  'storage.saveAside': { ar: 'نزّل نسخة منها', en: 'Download a copy' },
  'storage.export': { ar: 'صدّر إلى ملف', en: 'Export to a file' },
  'storage.import': { ar: 'استورد من ملف', en: 'Import from a file' },
  'storage.imported': {
    ar: 'دُمج الملف مع ما على هذا الجهاز، وبقي الأحدث من كل شيء.',
    en: 'The file is merged with what was on this device. The newer of everything was kept.',
  },
  'storage.nothingNew': {
    ar: 'كل ما في الملف موجود على هذا الجهاز.',
    en: 'Everything in the file is already on this device.',
  },
  'storage.refused': {
    ar: 'لم نستورد الملف، ولم يتغير شيء من عملك.',
    en: 'The file was not imported, and your work is unchanged.',
  },
  'storage.file.tooLarge': {
    ar: 'حجمه أكبر من {limit} MB.',
    en: 'It is larger than {limit} MB.',
  },
  'storage.file.empty': { ar: 'إنه فارغ.', en: 'It is empty.' },
  'storage.file.unreadable': {
    ar: 'تعذّر على المتصفح فتحه. اختره مرة أخرى.',
    en: 'The browser could not open it. Choose it again.',
  },
  'storage.file.encoding': {
    ar: 'ليس نصاً بترميز UTF-8 أو UTF-16. إن كنت عدّلته فاحفظه بترميز UTF-8.',
    en: 'It is not UTF-8 or UTF-16 text. If you edited it, save it as UTF-8.',
  },
  'storage.file.damaged': {
    ar: 'إنه تالف أو ناقص، أو ليس من ملفات ميزان. صدّره من جديد.',
    en: 'It is damaged, cut short or not a Mizan file. Export it again.',
  },
  'storage.file.foreign': {
    ar: 'ليس ملفاً صُدّر من هذه الصفحة.',
    en: 'It is not a file exported from this page.',
  },
  'storage.file.newer': {
    ar: 'صدّرته نسخة أحدث من ميزان. حدّث الصفحة وأنت متصل ثم أعد المحاولة.',
    en: 'It comes from a newer version of Mizan. Reload while online, then try again.',
  },
} satisfies Catalogue;
