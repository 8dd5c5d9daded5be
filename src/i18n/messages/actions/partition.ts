import type { Catalogue } from '../../language.ts';

export default {
  'partition.title': { ar: 'هل يُهمل وزن القاطع؟', en: 'May a partition be ignored?' },
  'partition.about': {
    ar: 'تحقق من شرطَي إهمال القواطع الخفيفة، واحسب حمولتها الخطية.',
    en: 'Check the two conditions for ignoring a light partition, and find its line load.',
  },
  'partition.thickness': { ar: 'سماكة القاطع مع إكسائه', en: 'Finished thickness' },
  'partition.height': { ar: 'ارتفاع القاطع', en: 'Height' },
  'partition.live': { ar: 'الحمولة الإضافية للبلاطة', en: 'Slab’s live load' },
  'partition.faceWeight': { ar: 'وزن المتر المربع من وجهه', en: 'Weight per area of wall' },
  'partition.lineLoad': { ar: 'حمولته الخطية', en: 'Line load' },
  'partition.light': { ar: 'القاطع خفيف', en: 'The partition is light' },
  'partition.loaded': {
    ar: 'حمولة البلاطة كبيرة بما يكفي',
    en: 'The slab’s live load is large enough',
  },
  'partition.negligible': { ar: 'يجوز إهماله', en: 'May be ignored' },
  'partition.figure': {
    ar: 'قاطع على بلاطة تحمل حمولة إضافية',
    en: 'A partition on a slab that carries live load',
  },
} satisfies Catalogue;
