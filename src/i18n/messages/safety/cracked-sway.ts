import type { Catalogue } from '../../language.ts';

export default {
  'cracked-sway.title': { ar: 'انزياح جدار متشقق', en: 'Sway of a cracked wall' },
  'cracked-sway.about': {
    ar: 'كم يزيد انزياح جدار القص حين يُخفَّض عزم عطالته من أجل التشقق.',
    en: 'How much further a shear wall sways once its stiffness is reduced for cracking.',
  },
  'cracked-sway.member': {
    ar: 'لامركزية الضغط على الجدار',
    en: 'Eccentricity of the wall’s compression',
  },
  'cracked-sway.member.large-eccentricity': { ar: 'كبيرة', en: 'Large' },
  'cracked-sway.member.small-eccentricity': { ar: 'صغيرة', en: 'Small' },
  'cracked-sway.height': { ar: 'ارتفاع الجدار', en: 'Wall height' },
  'cracked-sway.length': { ar: 'طول الجدار في المسقط', en: 'Wall length in plan' },
  'cracked-sway.thickness': { ar: 'سماكة الجدار', en: 'Wall thickness' },
  'cracked-sway.force': { ar: 'القوة الأفقية في القمة', en: 'Horizontal force at the top' },
  'cracked-sway.sway': { ar: 'الانزياح مع التشقق', en: 'Sway, cracked' },
  'cracked-sway.grossSway': { ar: 'الانزياح دون تشقق', en: 'Sway, uncracked' },
  'cracked-sway.squat': {
    ar: 'الجدار قصير قياساً إلى طوله، فلتشوه القص المهمل هنا نصيب ملحوظ من انزياحه.',
    en: 'The wall is squat, so shear deformation, left out here, is a noticeable part of its sway.',
  },
  'cracked-sway.figure': {
    ar: 'الجدار نفسه تحت القوة نفسها، سليماً ومتشققاً، والانزياح مكبّر',
    en: 'One wall under one force, uncracked and cracked, with the sway exaggerated',
  },
  'cracked-sway.uncracked': { ar: 'غير متشقق', en: 'Uncracked' },
  'cracked-sway.cracked': { ar: 'متشقق', en: 'Cracked' },
} satisfies Catalogue;
