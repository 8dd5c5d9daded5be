import type { Catalogue } from '../../language.ts';

export default {
  'continuous-beam.title': { ar: 'ورشة الجائز المستمر', en: 'Continuous beam workbench' },
  'continuous-beam.about': {
    ar: 'العزوم والقص وردود الأفعال والسهم والمغلّف لأي جائز مستمر، مع حل كلابيرون مكتوباً كما في الامتحان.',
    en: 'Moments, shears, reactions, deflection and envelope of any continuous beam, with Clapeyron’s solution written out as in an exam.',
  },
  'beam.loaded': { ar: 'عليه حمولته الإضافية الآن', en: 'Its live load is on' },
  'beam.points': { ar: 'الحمولات المركزة', en: 'Point loads' },
  'beam.onSpan': { ar: 'رقم المجاز', en: 'Span number' },
  'beam.pointDead': { ar: 'جزؤها الدائم المصعّد', en: 'Factored dead part' },
  'beam.pointLive': { ar: 'جزؤها الإضافي المصعّد', en: 'Factored live part' },
  'beam.left': { ar: 'الطرف الأيسر', en: 'Left end' },
  'beam.right': { ar: 'الطرف الأيمن', en: 'Right end' },
  'beam.end.pinned': { ar: 'مسند بسيط', en: 'Pinned' },
  'beam.end.fixed': { ar: 'وثاقة', en: 'Fixed' },
  'beam.end.free': { ar: 'ظفر', en: 'Cantilever' },
  'beam.rigidity': {
    ar: 'صلابة مجاز عطالته النسبية واحد',
    en: 'Rigidity at a relative stiffness of one',
  },
  'beam.shear': { ar: 'أكبر قص', en: 'Greatest shear' },
  'beam.envelopeHogging': { ar: 'سالب المغلّف', en: 'Envelope hogging' },
  'beam.envelopeSagging': { ar: 'موجب المغلّف', en: 'Envelope sagging' },
  'beam.envelopeShear': { ar: 'قص المغلّف', en: 'Envelope shear' },
  'beam.leastReaction': { ar: 'أصغر رد فعل في كل الحالات', en: 'Least reaction in any pattern' },
  'beam.deflection': {
    ar: 'السهم المرن تحت هذه الحمولات',
    en: 'Elastic deflection under these loads',
  },
} satisfies Catalogue;
