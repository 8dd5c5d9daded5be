import { analyseBeam } from '#core/beams/api.ts';
import type { Quantity } from '#core/calc/units.ts';
import type { Bilingual } from '#src/i18n/language.ts';
import type { Answer, Question } from '../../types.ts';

/** Factored, in kN/m, on every span. */
const LOAD = { dead: 28, live: 17 };

interface Search {
  readonly id: string;
  readonly spans: readonly number[];
  /** The node or the span in question, counted from zero. */
  readonly place: { readonly support: number } | { readonly span: number };
  /** The least moment in a span's middle, in place of the greatest. */
  readonly least?: true;
  readonly prompt: Bilingual;
  readonly why: Bilingual;
}

function momentUnder({ spans, place }: Search, loaded: readonly boolean[]): number {
  const loads = loaded.map((on) => LOAD.dead + (on ? LOAD.live : 0));
  const { supportMoments } = analyseBeam({ spans, dead: loads });
  if ('support' in place) return supportMoments[place.support] ?? NaN;
  const [left = NaN, right = NaN] = supportMoments.slice(place.span);
  return (left + right) / 2 + ((loads[place.span] ?? NaN) * (spans[place.span] ?? NaN) ** 2) / 8;
}

interface Pattern {
  readonly loaded: readonly boolean[];
  readonly moment: number;
}

function numbers(loaded: readonly boolean[], separator: string): string {
  return loaded.flatMap((on, span) => (on ? span + 1 : [])).join(separator);
}

/** Points to the first span at which a pattern departs from the worst one. */
function against({ loaded }: Pattern, worst: Pattern, moment: string): Bilingual {
  const span = loaded.findIndex((on, index) => on !== worst.loaded[index]);
  const advice = loaded[span]
    ? {
        ar: `حمولة المجاز ${span + 1} تعاكس العزم الذي تبحث عنه.`,
        en: `The load on span ${span + 1} works against the moment you want.`,
      }
    : {
        ar: `تخيّل كيف ينحني الجائز لو حمّلت المجاز ${span + 1}.`,
        en: `Picture how the beam would bend with span ${span + 1} loaded.`,
      };
  return {
    ar: `هذا التحميل يعطي ${moment}، وثمة ما هو أسوأ. ${advice.ar}`,
    en: `This pattern gives ${moment}, and there is a worse one. ${advice.en}`,
  };
}

/** Tries every pattern, so the right one and the reason against each of the others are computed. */
function spanQuestion(search: Search): Question {
  const { id, spans, place, least, prompt, why } = search;
  const sense = 'support' in place || least ? 1 : -1;
  const [best, ...others] = Array.from({ length: 2 ** spans.length }, (_, bits) => {
    const loaded = spans.map((_, span) => Boolean(bits & (1 << span)));
    return { loaded, moment: momentUnder(search, loaded) };
  }).sort((a, b) => sense * (a.moment - b.moment));
  if (!best) throw new Error(`${id} has no spans`);

  const values: Record<string, Quantity> = {
    dead: { value: LOAD.dead, unit: 'kN/m' },
    live: { value: LOAD.live, unit: 'kN/m' },
  };
  function answer({ loaded, moment }: Pattern, reason: (moment: string) => Bilingual): Answer {
    const name = `m${loaded.map(Number).join('')}`;
    values[name] = { value: moment, unit: 'kN.m' };
    const text = loaded.includes(true)
      ? {
          ar: `تحميل المجازات: ${numbers(loaded, '، ')}`,
          en: `Loaded spans: ${numbers(loaded, ', ')}`,
        }
      : { ar: 'لا حمولة إضافية على أي مجاز', en: 'No live load on any span' };
    return { loaded, text, why: reason(`{${name}}`) };
  }
  const before = (count: number): number =>
    spans.slice(0, count).reduce((sum, span) => sum + span, 0);
  const at =
    'support' in place ? before(place.support) : (before(place.span) + before(place.span + 1)) / 2;
  return {
    id,
    beam: { spans, at },
    values,
    prompt: {
      ar: `الحمولة الدائمة المصعّدة {dead} على المجازات كلها. ضع الإضافية المصعّدة {live} بحيث ${prompt.ar}.`,
      en: `A factored dead load of {dead} lies on every span. Place the factored live load of {live} so that ${prompt.en}.`,
    },
    right: answer(best, (moment) => ({
      ar: `${why.ar} العزم ${moment}.`,
      en: `${why.en} The moment is ${moment}.`,
    })),
    wrong: others.map((other) => answer(other, (moment) => against(other, best, moment))),
  };
}

const searches: Search[] = [
  {
    id: 'tap-end-span',
    spans: [5, 5, 5],
    place: { span: 0 },
    prompt: {
      ar: 'يبلغ العزم الموجب في وسط المجاز الأول أقصاه',
      en: 'the sagging in the middle of the first span is greatest',
    },
    why: {
      ar: 'حمّل المجاز نفسه ثم اقفز مجازاً: حمولة الثالث ترفع الثاني، وهذا يزيد تدلّي الأول.',
      en: 'Load the span itself, then skip one: load on the third lifts the second, which lets the first sag further.',
    },
  },
  {
    id: 'tap-middle-span',
    spans: [4, 6, 4],
    place: { span: 1 },
    prompt: {
      ar: 'يبلغ العزم الموجب في وسط المجاز الثاني أقصاه',
      en: 'the sagging in the middle of the second span is greatest',
    },
    why: {
      ar: 'حمولة الجارين ترفع المجاز الأوسط، فاتركهما فارغين.',
      en: 'Load on either neighbour lifts the middle span, so leave both bare.',
    },
  },
  {
    id: 'tap-first-support',
    spans: [5, 5, 5, 5],
    place: { support: 1 },
    prompt: {
      ar: 'يبلغ العزم السالب فوق أول مسند داخلي أقصاه',
      en: 'the hogging over the first inner support is greatest',
    },
    why: {
      ar: 'حمّل المجازين على جانبي المسند، ثم اترك مجازاً وحمّل الذي يليه. الرابع بعيد، لكنه يزيد العزم قليلاً.',
      en: 'Load the spans on both sides of the support, then every other one. The fourth is far off, but still adds a little.',
    },
  },
  {
    id: 'tap-centre-support',
    spans: [4, 5, 5, 4],
    place: { support: 2 },
    prompt: {
      ar: 'يبلغ العزم السالب فوق المسند الأوسط أقصاه',
      en: 'the hogging over the centre support is greatest',
    },
    why: {
      ar: 'المجازان الملاصقان وحدهما. حمولة الطرفيين ترفعهما فتخفف عن المسند.',
      en: 'Only the two spans beside it. Load on the end spans lifts them, and so relieves the support.',
    },
  },
  {
    id: 'tap-corridor',
    spans: [6, 3, 6],
    place: { span: 1 },
    least: true,
    prompt: {
      ar: 'يبلغ الشد في الوجه العلوي لوسط المجاز القصير أقصاه',
      en: 'the top of the short span, at its middle, is in the greatest tension',
    },
    why: {
      ar: 'المجازان الطويلان المحمّلان يقوّسان الممر القصير إلى أعلى، فيحتاج إلى تسليح علوي على طوله.',
      en: 'The two long, loaded spans arch the short corridor upwards, so it needs top steel all the way along.',
    },
  },
];

export default searches.map(spanQuestion);
