import type { Catalogue } from '../../language.ts';

export default {
  'allowable-stress.title': { ar: 'زيادة الإجهادات المسموحة', en: 'Raising the allowable stress' },
  'allowable-stress.about': {
    ar: 'الزيادة المسموحة مع الرياح والتشوهات المفروضة، والتحقق الذي يبقى لازماً من دونهما.',
    en: 'The increase allowed with wind and imposed deformation, and the check that remains without them.',
  },
  'allowable-stress.basic': {
    ar: 'الإجهاد من الدائمة والإضافية',
    en: 'Stress from dead and live load',
  },
  'allowable-stress.wind': { ar: 'الإجهاد من الرياح', en: 'Stress from wind' },
  'allowable-stress.imposed': {
    ar: 'الإجهاد من التشوهات المفروضة',
    en: 'Stress from imposed deformation',
  },
  'allowable-stress.allowable': { ar: 'الإجهاد المسموح', en: 'Allowable stress' },
  'allowable-stress.total': { ar: 'الإجهاد الكلي', en: 'Total stress' },
  'allowable-stress.increase': { ar: 'الزيادة', en: 'Increase' },
  'allowable-stress.limit': { ar: 'المسموح بعد الزيادة', en: 'Raised allowable' },
  'allowable-stress.accepted': { ar: 'مقبول', en: 'Accepted' },
  'allowable-stress.without': {
    ar: 'التحقق دون رياح ولا تشوهات مفروضة',
    en: 'Without wind or imposed deformation',
  },
  'allowable-stress.with': { ar: 'التحقق مع كل الأفعال', en: 'With every action' },
  'allowable-stress.oneAlone': {
    ar: 'التحققان محققان، لكن أكبر الأثرين إذا جاء وحده تجاوز الزيادة المسموحة لأثر واحد. راجع هذه الحالة أيضاً.',
    en: 'Both checks pass, but the larger of the two effects, acting alone, exceeds the increase allowed for one. Look at that case too.',
  },
  'allowable-stress.note': {
    ar: 'أدخل إجهاد ضغط التربة أو السوائل مع الدائمة والإضافية. وخذ الإجهاد المسموح من الكود أو من نص المسألة، فقيمته هنا مثال.',
    en: 'Count any earth or fluid pressure with the dead and live load. Take the allowable stress from the code or your problem; the value here is only an example.',
  },
  'allowable-stress.figure': {
    ar: 'مخطط الإجهاد في مقطع مرتين: دون الأفعال العارضة ومعها، ولكل مرة حدّها',
    en: 'The stress in a section twice, without and with the passing actions, each against its own limit',
  },
  'stress-increases': {
    ar: 'زيادة الإجهادات المسموحة للبيتون والفولاذ والتربة',
    en: 'Increase in allowable stress for concrete, steel and soil',
  },
  'stress-increases.heading': {
    ar: 'ما يضاف إلى الدائمة والإضافية',
    en: 'Added to dead and live load',
  },
  'stress-increases.neither': {
    ar: 'لا رياح ولا تشوهات مفروضة',
    en: 'No wind, no imposed deformation',
  },
  'stress-increases.either': { ar: 'رياح أو تشوهات مفروضة', en: 'Wind or imposed deformation' },
  'stress-increases.both': {
    ar: 'رياح وتشوهات مفروضة معاً',
    en: 'Wind and imposed deformation together',
  },
  'stress-increases.note.always': {
    ar: 'يُجرى دائماً، مع ضغط التربة أو السوائل إن وُجد',
    en: 'always checked, with any earth or fluid pressure',
  },
} satisfies Catalogue;
