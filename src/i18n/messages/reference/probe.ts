import type { Catalogue } from '../../language.ts';

export default {
  'probe.noRow': {
    ar: 'ليس في الجدول سطر لهذه القيمة. جرّب الحاسبة.',
    en: 'The table has no row for this value. Try the calculator.',
  },
} satisfies Catalogue;
