import { DomainError, InputError } from '../calc/errors.ts';
import { message, type Message } from '../calc/message.ts';
import type { UnitSystem } from '../calc/units.ts';
import { workOut, type Generator, type Givens } from './generator.ts';
import type { ChoicePart, NumberPart } from './part.ts';
import { Sheet, type Replay } from './sheet.ts';
import { HAND_ROUNDINGS, isWithin, toFigures, TOLERANCE } from './tolerance.ts';
import { readAnswer } from './typed-answer.ts';

export type Verdict = 'correct' | 'carried' | 'wrong' | 'unreadable';

export interface PartMark {
  readonly verdict: Verdict;
  /** The marks earned. */
  readonly marks: number;
  /** What was read, in the part's unit. */
  readonly value?: number;
  /** The id of the known mistake that gives this answer. */
  readonly diagnosis?: string;
  readonly feedback: Message;
}

export interface Marking {
  readonly parts: Readonly<Record<string, PartMark>>;
  readonly marks: number;
  readonly outOf: number;
}

export interface Typed {
  readonly text: string;
  /** The system in which a bare number is meant. */
  readonly system?: UnitSystem;
}

type Finding = Omit<PartMark, 'marks'>;

/** One part's answer when the problem is worked another way, if that way reaches it. */
type Rework = (replay: Replay) => number | string | undefined;

interface Context {
  /** Her plausible answers to earlier parts, and whether any of them was not right. */
  readonly answers: Readonly<Record<string, number>>;
  readonly astray: boolean;
  /** The mistakes that the problem knows, and those that she has already paid for. */
  readonly slips: readonly string[];
  readonly paid: readonly string[];
  readonly rework: Rework;
}

/** A slip of one decimal place, with room for rounding. */
const PLAUSIBLE_RATIO = 10.25;

const plain = (verdict: Verdict): Finding => ({ verdict, feedback: message(`verdict.${verdict}`) });

function slipped(diagnosis: string, params?: Message['params']): Finding {
  return { verdict: 'wrong', diagnosis, feedback: message(`slip.${diagnosis}`, params) };
}

function diagnose(value: number, expected: number[], { answers, slips, rework }: Context): Finding {
  const [nearest] = slips
    .map((slip) => ({ slip, gives: Number(rework({ answers, slip })) }))
    .filter(({ gives }) => isWithin(value, gives, TOLERANCE.close))
    .filter(({ gives }) => !expected.some((right) => isWithin(gives, right, TOLERANCE.same)))
    .sort((a, b) => Math.abs(a.gives - value) - Math.abs(b.gives - value));
  if (nearest) return slipped(nearest.slip);
  for (const right of expected) {
    if (isWithin(-value, right, TOLERANCE.usual)) return slipped('lost-sign');
    const power = Math.round(Math.log10(value / right));
    if (power && Math.abs(power) <= 12 && isWithin(value, right * 10 ** power, TOLERANCE.usual)) {
      const side = message(power > 0 ? 'slip.tooLarge' : 'slip.tooSmall');
      return slipped('power-of-ten', { factor: 10 ** Math.abs(power), side });
    }
  }
  return plain('wrong');
}

function judgeNumber(part: NumberPart, value: number, context: Context): Finding {
  const { answers, astray, paid, rework } = context;
  const agrees = (target: number, own: Replay['answers']): boolean =>
    isWithin(value, target, TOLERANCE.usual) ||
    (isWithin(value, target, TOLERANCE.limit) &&
      (isWithin(value, toFigures(2)(target), TOLERANCE.same) ||
        HAND_ROUNDINGS.some((round) =>
          isWithin(value, Number(rework({ answers: own, round })), TOLERANCE.close),
        )));
  if (agrees(part.answer, {})) return plain('correct');

  const follows = Number(rework({ answers }));
  const isOwn = Boolean(follows) && follows !== part.answer;
  if (isOwn && agrees(follows, answers)) {
    // Her earlier answers may all be right, and only rounded.
    return plain(!astray && isWithin(value, part.answer, TOLERANCE.limit) ? 'correct' : 'carried');
  }
  const repeats = (slip: string): boolean =>
    isWithin(value, Number(rework({ answers, slip })), TOLERANCE.close);
  if (value && paid.some(repeats)) return plain('carried');
  return diagnose(value, isOwn ? [part.answer, follows] : [part.answer], context);
}

function markNumber(part: NumberPart, { text, system }: Typed, context: Context): Finding {
  const read = readAnswer(text, part.unit, system);
  if ('fault' in read) return { verdict: 'unreadable', feedback: read.fault };
  return { ...judgeNumber(part, read.value, context), value: read.value };
}

function markChoice(part: ChoicePart, { text }: Typed, { answers, rework }: Context): Finding {
  const chosen = text.trim().toLowerCase();
  if (!part.options.includes(chosen)) {
    return { verdict: 'unreadable', feedback: message('answer.notChosen') };
  }
  if (chosen === part.answer) return plain('correct');
  return plain(chosen === rework({ answers }) ? 'carried' : 'wrong');
}

/** Worth carrying forward: it earned its marks, comes from a mistake in the method, or is of the right order. */
function isPlausible({ answer }: NumberPart, { value, verdict, diagnosis }: Finding): boolean {
  if (!value) return false;
  if (verdict !== 'wrong' || (diagnosis && diagnosis !== 'power-of-ten')) return true;
  const ratio = answer < 0 ? Math.abs(value / answer) : value / answer;
  return ratio > 0 && Math.max(ratio, 1 / ratio) <= PLAUSIBLE_RATIO;
}

/** Marks each part in stages: readable, then right, then right given her earlier answers, then a known mistake. */
export function mark(
  source: Generator,
  given: Givens,
  typed: Readonly<Record<string, Typed | undefined>>,
): Marking {
  const sheet = workOut(source, given, {});
  const answers: Record<string, number> = {};
  const parts: Record<string, PartMark> = {};
  const paid: string[] = [];
  let astray = false;

  for (const part of sheet.parts) {
    const rework: Rework = (replay) => {
      const other = new Sheet(source.lesson, replay);
      try {
        source.work(other, given);
      } catch (error) {
        // Her values may lead where the rules have no answer. The parts before that point stand.
        if (!(error instanceof InputError || error instanceof DomainError)) throw error;
      }
      return other.parts.find(({ id }) => id === part.id)?.answer;
    };
    const context = { answers, astray, slips: [...sheet.slips], paid, rework };
    const entry = typed[part.id] ?? { text: '' };
    const finding: Finding =
      part.kind === 'number' ? markNumber(part, entry, context) : markChoice(part, entry, context);
    parts[part.id] = { ...finding, marks: earns(finding.verdict) ? part.marks : 0 };
    if (finding.diagnosis && sheet.slips.has(finding.diagnosis)) paid.push(finding.diagnosis);
    if (part.kind === 'number' && finding.value && isPlausible(part, finding)) {
      answers[part.id] = finding.value;
      astray ||= finding.verdict !== 'correct';
    }
  }
  return { parts, marks: totalMarks(Object.values(parts)), outOf: totalMarks(sheet.parts) };
}

export function earns(verdict: Verdict): boolean {
  return verdict === 'correct' || verdict === 'carried';
}

export function totalMarks(items: readonly { readonly marks: number }[]): number {
  return items.reduce((sum, { marks }) => sum + marks, 0);
}
