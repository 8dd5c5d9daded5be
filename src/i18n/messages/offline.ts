import type { Catalogue } from '../language.ts';

export default {
  'offline.title': { ar: 'ادرس من دون اتصال', en: 'Study offline' },
  'offline.about': {
    ar: 'احفظ النسخة العربية كاملة على جهازك: الدروس والحاسبات والمسائل والجداول والبحث.',
    en: 'Keep the whole English edition on this device: lessons, calculators, problems, tables and search.',
  },
  'offline.idle': { ar: 'احفظ المقرر', en: 'Save for offline' },
  'offline.saving': { ar: 'جارٍ الحفظ…', en: 'Saving…' },
  'offline.paused': { ar: 'تابع الحفظ', en: 'Resume saving' },
  'offline.saved': { ar: 'محفوظ على هذا الجهاز', en: 'Saved on this device' },
  'offline.dropped': {
    ar: 'انقطع الاتصال. ما نُزّل باقٍ، وسنتابع وحدنا حين يعود.',
    en: 'The connection dropped. What has arrived is kept, and saving resumes by itself.',
  },
  'offline.full': {
    ar: 'لا تكفي المساحة على الجهاز. أفرغ بعضها ثم تابع.',
    en: 'There is not enough room on this device. Free some, then resume.',
  },
  'offline.unavailable': {
    ar: 'لا يتيح المتصفح الحفظ هنا. يلزم عنوان https، ونافذة غير خاصة.',
    en: 'The browser does not allow saving here. It needs an https address and a window that is not private.',
  },
  'offline.progress': { ar: 'تقدّم التنزيل', en: 'Download progress' },
  'offline.remove': { ar: 'احذف النسخة المحفوظة', en: 'Remove the saved copy' },
  'offline.offer': {
    ar: 'صدرت نسخة أحدث من المقرر. يبقى عملك كما هو بعد التحديث.',
    en: 'A newer edition of the course is out. Updating keeps all your work.',
  },
  'offline.update': { ar: 'حدّث', en: 'Update' },
  'offline.later': { ar: 'لاحقاً', en: 'Later' },
} satisfies Catalogue;
