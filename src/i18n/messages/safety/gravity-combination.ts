import type { Catalogue } from '../../language.ts';

export default {
  'gravity-combination.factored': { ar: 'الفعل الأقصى (المصعّد)', en: 'Factored action' },
  'gravity-combination.dead': { ar: 'الحمولة الدائمة', en: 'Dead load' },
  'gravity-combination.live': { ar: 'الحمولة الإضافية', en: 'Live load' },
} satisfies Catalogue;
