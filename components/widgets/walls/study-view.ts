import type { Variable } from '#core/calc/variable.ts';
import type { StudyCase } from '#core/walls/study.ts';

/** What the figure, the curves and the table of a study each show. */
export interface StudyView {
  varies: Variable;
  cases: readonly StudyCase[];
  chosen: StudyCase | undefined;
}
