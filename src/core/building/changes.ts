import { statusOf, type Outcome, type Status } from './notebook.ts';
import type { Finding, Requirement } from './sheet.ts';

/** Every section's outcome, by its id. */
export type Report = ReadonlyMap<string, Outcome>;

export interface Changes {
  readonly statuses: readonly { section: string; from: Status; to: Status }[];
  /** The largest relative change first. */
  readonly numbers: readonly { section: string; from: number; finding: Finding }[];
}

const findingsOf = (outcome: Outcome): readonly Finding[] =>
  'sheet' in outcome ? outcome.sheet.findings : [];
const gap = (a: number, b: number): number =>
  Math.abs(a - b) / (Math.max(Math.abs(a), Math.abs(b)) || 1);

export function changesBetween(before: Report, after: Report): Changes {
  const pairs = [...after].map(([section, now]) => ({
    section,
    now,
    then: before.get(section) ?? now,
  }));
  return {
    statuses: pairs
      .map(({ section, then, now }) => ({ section, from: statusOf(then), to: statusOf(now) }))
      .filter(({ from, to }) => from !== to),
    numbers: pairs
      .flatMap(({ section, then, now }) =>
        findingsOf(now).flatMap((finding) => {
          const from = findingsOf(then).find(({ name }) => name === finding.name)?.value;
          return from === undefined || gap(from, finding.value) < 1e-6
            ? []
            : { section, from, finding };
        }),
      )
      .sort((a, b) => gap(b.from, b.finding.value) - gap(a.from, a.finding.value)),
  };
}

/** Failures first, then by how much of their capacity they use. The first one governs. */
export function rankedRequirements(report: Report): (Requirement & { section: string })[] {
  const rank = ({ passed, usage }: Requirement): number =>
    usage ?? (passed ? -1 : Number.MAX_VALUE);
  return [...report]
    .flatMap(([section, outcome]) =>
      'sheet' in outcome ? outcome.sheet.requirements.map((one) => ({ ...one, section })) : [],
    )
    .sort((a, b) => rank(b) - rank(a));
}
