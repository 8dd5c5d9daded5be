import type { Catalogue } from '../../language.ts';

export default {
  'dynamic-factor.title': { ar: 'عامل الزيادة الديناميكي', en: 'Dynamic factor' },
  'dynamic-factor.about': {
    ar: 'كم تكبر الحمولة حين تتحرك، بحسب طول العنصر ووزنه.',
    en: 'How much a load grows when it moves, by the member’s length and weight.',
  },
  'dynamic-factor.length': { ar: 'طول العنصر', en: 'Member’s length' },
  'dynamic-factor.dead': { ar: 'كامل الحمولة الدائمة', en: 'Whole dead load' },
  'dynamic-factor.live': { ar: 'كامل الحمولة الإضافية', en: 'Whole live load' },
  'dynamic-factor.lift': { ar: 'العنصر يحمل مصعداً', en: 'The member carries a lift' },
  'dynamic-factor.liftRule': {
    ar: 'للعناصر الحاملة للمصاعد عامل ثابت',
    en: 'Members that carry lifts take a fixed factor',
  },
  'dynamic-factor.factor': { ar: 'عامل الزيادة الديناميكي', en: 'Dynamic factor' },
  'dynamic-factor.load': { ar: 'الحمولة الساكنة المكافئة', en: 'Equivalent static load' },
  'dynamic-factor.ratio': { ar: 'نسبة الدائمة إلى الإضافية', en: 'Dead load over live load' },
  'dynamic-factor.figure': {
    ar: 'بلاطة على مسندين فوقها حمولة متحركة، والزيادة الديناميكية مرسومة فوق وزنها',
    en: 'A slab on two supports under a moving load, with the dynamic increase drawn on top of its weight',
  },
  'dynamic-factor.impact': { ar: 'أثر الحركة', en: 'From movement' },
  'dynamic-factor.byLength': {
    ar: 'يتناقص العامل كلما طال العنصر',
    en: 'The factor falls as the member gets longer',
  },
  'dynamic-factor.byRatio': {
    ar: 'يتناقص العامل كلما ثقل العنصر بالنسبة إلى حمولته',
    en: 'The factor falls as the member gets heavier against its load',
  },
  'dynamic-factor.formula': { ar: 'العلاقة', en: 'The formula' },
  'dynamic-factor.yours': { ar: 'حالتك', en: 'Your case' },
  'dynamic-factor.opening': {
    ar: 'الشاحنة نفسها تحني البلاطة وهي سائرة أكثر مما تحنيها وهي واقفة',
    en: 'The same lorry bends a slab more when it moves than when it is parked',
  },
  'dynamic-factor.parked': { ar: 'واقفة', en: 'Parked' },
  'dynamic-factor.moving': { ar: 'سائرة', en: 'Moving' },
  'dynamic-factor.width': { ar: 'عرض البلاطة', en: 'Slab’s width' },
} satisfies Catalogue;
