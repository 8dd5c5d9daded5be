import type { Catalogue } from '../../language.ts';

/** The three works that the course teaches from, by their origin's id. */
export default {
  'bibliography.lecture': {
    ar: 'أ.د. بسام حويجة، «الأفعال ومفهوم الأمان وفق الكود السوري»، كلية هندسة العمارة، جامعة المنارة.',
    en: 'Prof. Bassam Hwaija, «Actions and the concept of safety under the Syrian code» (in Arabic), Faculty of Architecture, Manara University.',
  },
  'bibliography.beam-paper': {
    ar: 'د. سفانة حموية، «دراسة تحليلية لتصميم الجيزان المستمرة الخرسانية المسلحة بين الطريقة الدقيقة والتقريبية المتوافقة مع الكود العربي السوري»، كلية الهندسة المدنية بالحسكة، جامعة الفرات.',
    en: 'Dr Sufana Hamwiah, «An analytical study of the design of continuous reinforced concrete beams between the exact and approximate method compatible with the Syrian Arab Code» (in Arabic), Faculty of Civil Engineering at Hasakah, Al-Furat University.',
  },
  'bibliography.wall-paper': {
    ar: 'د. حافظ الصادق، «دراسة في العوامل المؤثرة في مطاوعة الانحناء لجدران القص البيتونية المسلحة»، كلية الهندسة المدنية، جامعة دمشق.',
    en: 'Dr Hafez Al-Sadek, «A study of the factors affecting the curvature ductility of reinforced concrete shear walls» (in Arabic), Faculty of Civil Engineering, Damascus University.',
  },
} satisfies Catalogue;
