import type { Catalogue } from '../../language.ts';

export default {
  'notional-thickness.title': { ar: 'السمك الافتراضي', en: 'Notional thickness' },
  'notional-thickness.about': {
    ar: 'السمك الذي تدخل به مخططات الانكماش والزحف، لخمسة أشكال من المقاطع.',
    en: 'The thickness with which you enter the shrinkage and creep charts, for five shapes of section.',
  },
  'notional-thickness.size': { ar: 'السمك الافتراضي', en: 'Notional thickness' },
  'notional-thickness.area': { ar: 'مساحة المقطع', en: 'Area of the section' },
  'notional-thickness.perimeter': {
    ar: 'المحيط المعرض للهواء',
    en: 'Perimeter exposed to the air',
  },
  'notional-thickness.radius': { ar: 'نصف القطر', en: 'Radius' },
  'notional-thickness.wall': { ar: 'سماكة الحلقة', en: 'Thickness of the ring' },
  'notional-thickness.side': { ar: 'ضلع المربع', en: 'Side of the square' },
  'notional-thickness.thickness': { ar: 'سماكة البلاطة', en: 'Slab thickness' },
  'notional-thickness.row': { ar: 'سطر الجدول 6-10: {shape}', en: 'Row of Table 6-10: {shape}' },
  'notional-thickness.figure': {
    ar: 'مقطع يخرج الماء من محيطه، وبجانبه البلاطة التي تجف مثله',
    en: 'A section losing water through its perimeter, beside the slab that dries like it',
  },
  'notional-thickness.likeSlab': { ar: 'يجف كهذه البلاطة', en: 'Dries like this slab' },
  'notional-shapes': {
    ar: 'السمك الافتراضي بحسب شكل المقطع',
    en: 'Notional thickness by shape of section',
  },
  'notional-shapes.heading': { ar: 'شكل المقطع', en: 'Shape of section' },
  'notional-shapes.circle': { ar: 'دائري مصمت', en: 'Solid circle' },
  'notional-shapes.ring': { ar: 'حلقي', en: 'Ring' },
  'notional-shapes.square': { ar: 'مربع', en: 'Square' },
  'notional-shapes.rectangle': { ar: 'مستطيل', en: 'Rectangle' },
  'notional-shapes.slab': { ar: 'بلاطة رقيقة', en: 'Thin slab' },
  'notional-shapes.note.circle': { ar: 'نصف قطره $R$', en: 'of radius $R$' },
  'notional-shapes.note.ring': { ar: 'سماكة جداره $e$', en: 'with a wall $e$ thick' },
  'notional-shapes.note.square': { ar: 'ضلعه $a$', en: 'of side $a$' },
  'notional-shapes.note.rectangle': { ar: 'بعداه $b$ و $h$', en: 'of sides $b$ and $h$' },
  'notional-shapes.note.slab': { ar: 'سماكتها $t$', en: 'of thickness $t$' },
} satisfies Catalogue;
