import type { Catalogue } from '../../language.ts';

export default {
  'reference.tool': { ar: 'حاسبة:', en: 'Calculator:' },
  'reference.otherPart': { ar: 'من خارج الدروس', en: 'Beyond the lessons' },
  'reference.formulas': { ar: 'العلاقات', en: 'Formulas' },
} satisfies Catalogue;
