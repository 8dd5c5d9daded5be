import type { Catalogue } from '../../language.ts';

export default {
  'layers.title': { ar: 'وزن السقف طبقة طبقة', en: 'A floor, layer by layer' },
  'layers.about': {
    ar: 'ابنِ مقطع السقف من مواد الجدول 6-1 واحسب حمولته الدائمة.',
    en: 'Build a floor from the materials of Table 6-1 and find its dead load.',
  },
  'layers.layers': { ar: 'الطبقات من الأعلى إلى الأسفل', en: 'Layers, from the top down' },
  'layers.add': { ar: 'أضف طبقة', en: 'Add a layer' },
  'layers.thickness': { ar: 'السماكة', en: 'Thickness' },
  'layers.finish': { ar: 'من التغطية (غير حاملة)', en: 'A finish (not structural)' },
  'layers.layerLoad': { ar: 'وزن الطبقة', en: 'Weight of a layer' },
  'layers.load': { ar: 'وزن الطبقات كلها', en: 'Weight of all the layers' },
  'layers.finishes': { ar: 'التغطية وحدها', en: 'Finishes alone' },
  'layers.designLoad': { ar: 'الحمولة المعتمدة', en: 'Adopted load' },
  'layers.offTable': {
    ar: 'الوزن الحجمي للطبقة {number} ({material}) يخالف قيمة الجدول 6-1.',
    en: 'The unit weight of layer {number} ({material}) differs from Table 6-1.',
  },
  'layers.thinRender': {
    ar: 'طينة الطبقة {number} أرقّ من {least}، وهي أقل سماكة يذكرها الجدول 6-1.',
    en: 'The plaster of layer {number} is thinner than {least}, the least that Table 6-1 allows.',
  },
  'layers.figure': {
    ar: 'مقطع في السقف يبيّن طبقاته ووزن كل منها',
    en: 'A section through the floor, with each layer and its weight',
  },
  'layers.inTable': { ar: 'في الجدول 6-1:', en: 'Table 6-1 gives' },
  'finish-loads': { ar: 'حمولة التغطية', en: 'Allowances for floor finishes' },
  'finish-loads.heading': { ar: 'نوع السقف', en: 'Kind of floor' },
  'finish-loads.load': { ar: 'قيمة الكود للتغطية', en: 'Code allowance' },
  'finish-loads.plain': { ar: 'بلا تمديدات مطمورة', en: 'No buried services' },
  'finish-loads.services': { ar: 'بتمديدات مطمورة', en: 'Buried services' },
  'finish-loads.roof': { ar: 'السطح النهائي', en: 'Top roof' },
  'finish-loads.note.default': {
    ar: 'تؤخذ إذا لم تُحسب الطبقات',
    en: 'used when the layers are not calculated',
  },
  'finish-loads.note.least': {
    ar: 'تُحسب، وهذا حدها الأدنى',
    en: 'calculated, with this as the minimum',
  },
  'layers.opening': {
    ar: 'شخصان وأريكة فوق سقف مرسوم بطبقاته',
    en: 'Two people and a sofa on a floor drawn with its layers',
  },
  'layers.covering': { ar: 'التغطية', en: 'Finishes' },
  'layers.slab': { ar: 'البلاطة', en: 'Slab' },
} satisfies Catalogue;
