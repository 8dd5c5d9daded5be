import { lecture } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

export default [
  {
    id: 'combinations-not-given',
    source: lecture('6-4-2'),
    title: { ar: 'تركيب أساسي واحد في المحاضرة', en: 'The lecture gives one basic combination' },
    printed: {
      ar: 'تذكر تركيب الدائمة مع الإضافية، وتحيل في البقية إلى الكود الأساس.',
      en: 'It states the dead and live combination, and refers to the main code for the rest.',
    },
    used: {
      ar: 'لا نعطي عوامل لتراكيب الرياح والتربة والحرارة بلا زلازل، ولا للتراكيب الثانوية. تستطيع إضافتها في الأداة تحت «تراكيبي».',
      en: 'We give no factors for the non-seismic wind, earth and temperature combinations, or for the secondary ones. You can add them in the tool, under “My own combinations”.',
    },
    why: {
      ar: 'نص الكود ليس بين مصادرنا، ولا ننسب إليه رقماً لم نره. فما تعرضه الأداة ليس كل ما يلزم للتصميم.',
      en: 'The code’s text is not among our sources, and we attribute no number to it unseen. So the tool does not show everything a design needs.',
    },
    tool: { id: 'combinations' },
  },
  {
    id: 'combinations-signs',
    source: lecture('6-4-3'),
    title: { ar: 'إشارتان مستقلتان', en: 'Two independent signs' },
    printed: {
      ar: 'في كل تركيب إشارتا زائد أو ناقص، ولا يُذكر هل تتغيران معاً.',
      en: 'Each combination has two plus-or-minus signs, with no word on whether they change together.',
    },
    used: {
      ar: 'نغيّر كلاً منهما وحدها، فيعطي التركيبان ثماني قيم.',
      en: 'We vary each on its own, so the two combinations give eight values.',
    },
    why: {
      ar: 'قد تصعد الأرض أو تهبط وهي تتحرك إلى أي جهة. وربط الإشارتين يُضيع الحالة الأسوأ إذا اختلف $D$ و $E_h$ في الإشارة.',
      en: 'The ground may rise or fall while moving either way. Tying the signs together misses the worst case when $D$ and $E_h$ have opposite signs.',
    },
    tool: { id: 'combinations', inputs: { seismic: -200 } },
  },
  {
    id: 'combinations-added-loads',
    source: lecture('6-4-3'),
    title: { ar: 'الحمولات المضافة خارج العامل 1.1', en: 'The added loads stand outside the 1.1' },
    printed: {
      ar: 'تضاف الحمولات الأربع مصعّدة إلى التراكيب، دون بيان موضعها من القوس.',
      en: 'The four loads are factored and added to the combinations. It is not said whether they go inside the bracket.',
    },
    used: {
      ar: 'نضيفها بعد الضرب في 1.1، وإلى التراكيب الزلزالية الأساسية وحدها.',
      en: 'We add them after multiplying by 1.1, and to the basic seismic combinations only.',
    },
    why: {
      ar: 'النص يضيفها إلى تراكيب مكتملة سبق ذكرها. ولو دخلت القوس لزاد أثرها عُشراً.',
      en: 'The text adds them to combinations that are already complete. Inside the bracket their effect would be a tenth larger.',
    },
    tool: { id: 'combinations', inputs: { earth: 50 } },
  },
  {
    id: 'combinations-letters',
    source: lecture('6-4-3'),
    title: { ar: 'حرف واحد ومعانٍ عدة', en: 'One letter, several meanings' },
    printed: {
      ar: '$P$ حمولة إضافية في موضع ومياه متجمعة في آخر. و $E$ زلزال هنا، وضغط تربة أو سوائل في الفقرة 6-5، وعامل مرونة في غيرهما.',
      en: '$P$ is live load in one place and ponding in another. $E$ is the earthquake here, earth or fluid pressure in §6-5, and a modulus elsewhere.',
    },
    used: {
      ar: 'نبقي الرموز كما طُبعت، ونكتب الاسم بجانب الرمز. الدائمة $G$ أو $D$، والإضافية $P$ أو $L$.',
      en: 'We keep the printed symbols and put a name beside each. Dead load is $G$ or $D$, and live load is $P$ or $L$.',
    },
    why: {
      ar: 'للكود الأساس رموزه وللملحق رموزه، وستقابل الاثنين في الامتحان.',
      en: 'The main code and its annex each have their own notation, and you will meet both in an exam.',
    },
    tool: { id: 'combinations', inputs: { ponding: 20 } },
  },
] satisfies Reading[];
