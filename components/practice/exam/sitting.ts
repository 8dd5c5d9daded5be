import { drawGivens } from '#core/problems/generator.ts';
import { mark, totalMarks, type Marking } from '#core/problems/mark.ts';
import { MAX_QUESTIONS, nameOf, parseName, type Drawn } from '#core/problems/paper.ts';
import { saveProgress, type Exam } from '#src/storage/progress.ts';
import { allTyped } from '../entries.ts';

export const MAX_MINUTES = 600;

/** The problems of a paper, unless it is empty, too long, or repeats or misnames one. */
export function paperOf(names: readonly string[]): Drawn[] | undefined {
  if (!names.length || names.length > MAX_QUESTIONS) return undefined;
  const paper = names.flatMap((name) => parseName(name) ?? []);
  return new Set(paper.map(nameOf)).size === names.length ? paper : undefined;
}

export function beginExam(paper: readonly Drawn[], minutes: number): void {
  saveProgress(({ exams }) => {
    const at = Math.max(Date.now(), ...Object.values(exams).map((exam) => exam.at + 1));
    return { exams: { [at]: { at, paper: paper.map(nameOf), minutes, spent: 0, answers: {} } } };
  });
}

/** Changes an exam, unless it has ended, perhaps in another tab. */
export function changeExam(id: string, change: (exam: Exam) => Partial<Exam>): void {
  saveProgress(({ exams: { [id]: exam } }) =>
    exam && !exam.ended ? { exams: { [id]: { ...exam, ...change(exam) } } } : {},
  );
}

export function markQuestion(drawn: Drawn, { answers }: Exam): Marking {
  return mark(drawn.source, drawGivens(drawn.source, drawn.seed), allTyped(answers[nameOf(drawn)]));
}

/** Ends an exam. The questions that she attempted count towards mastery. */
export function handIn(id: string, paper: readonly Drawn[], spent: number): void {
  saveProgress(({ exams: { [id]: exam } }) => {
    if (!exam || exam.ended) return {};
    const at = Date.now();
    const marked = paper.map((drawn) => ({ name: nameOf(drawn), ...markQuestion(drawn, exam) }));
    const score = totalMarks(marked) / marked.reduce((sum, { outOf }) => sum + outOf, 0);
    const results = marked
      .filter(({ parts }) => Object.values(parts).some(({ verdict }) => verdict !== 'unreadable'))
      .map(({ name, marks, outOf }) => [name, { at, score: marks / outOf }]);
    return {
      exams: { [id]: { ...exam, spent, ended: at, score } },
      results: Object.fromEntries(results),
    };
  });
}
