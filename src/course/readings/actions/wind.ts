import { dynamicPressureFormula, zoneTable } from '#core/actions/wind-speed.ts';
import { lecture, numberAt, valueOf } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

const gust = numberAt(zoneTable, 'first', 'gust');

export default [
  {
    id: 'wind-zone-pressures',
    source: lecture('6-1-5'),
    title: {
      ar: 'ضغوط الجدول 6-5 أكبر قليلاً من العلاقة',
      en: 'Table 6-5 is slightly above the formula',
    },
    values: {
      gust: { value: gust, unit: 'm/s' },
      printed: { value: numberAt(zoneTable, 'first', 'pressure'), unit: 'kN/m2' },
      computed: { value: valueOf(dynamicPressureFormula, { V: gust }), unit: 'kN/m2' },
    },
    printed: {
      ar: 'يعطي الجدول {printed} لسرعة {gust}، وتعطي العلاقة {computed}.',
      en: 'At {gust} the table gives {printed}, and the formula gives {computed}.',
    },
    used: {
      ar: 'نحسب بالعلاقة، ونعرض الجدول كما طُبع.',
      en: 'We calculate with the formula and show the table as printed.',
    },
    why: {
      ar: 'توافق قيم الجدول العلاقة $V^2/16$ بواحدة kgf/m² محوّلة على أساس 1 kN = 100 kgf، ومن هذا التقريب يأتي فرق يقارب 2%.',
      en: 'The table matches $V^2/16$ in kgf/m², converted at 1 kN = 100 kgf. That rounding accounts for the difference of about 2%.',
    },
    tool: { id: 'wind', inputs: { gust, height: 10, width: 10 } },
  },
  {
    id: 'wind-facade-dimension',
    source: lecture('6-1-5'),
    title: {
      ar: 'أي بعدَي الواجهة يحدد السرعة؟',
      en: 'Which dimension of the facade sets the speed?',
    },
    printed: {
      ar: 'تتحدث الحالتان الثانية والثالثة عن «أحد» البعدين، فتنطبقان معاً على واجهة مثل 12 × 24 m.',
      en: 'The second and third cases speak of “one” of the two dimensions, so both fit a facade of 12 × 24 m.',
    },
    used: { ar: 'البعد الأكبر.', en: 'The larger one.' },
    why: {
      ar: 'تشترط الحالة الأولى صغر البعدين كليهما، فهي تنظر إلى الأكبر. وبالقراءة نفسها تقع كل واجهة في حالة واحدة.',
      en: 'The first case needs both dimensions to be small, so it already looks at the larger. Read the same way, every facade falls in exactly one case.',
    },
    tool: { id: 'wind', inputs: { height: 24, width: 12 } },
  },
] satisfies Reading[];
