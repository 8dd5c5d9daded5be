/** What a rule's file needs to define its formulas, tables and calculators. */
export { calculator, solve, type SolutionOf } from './calculator.ts';
export { condition, holds } from './condition.ts';
export { InputError } from './errors.ts';
export { formula, valueOf } from './formula.ts';
export { choiceInput, flagInput, listInput, numberInput, rowInput } from './input.ts';
export { message } from './message.ts';
export { aci, beamPaper, eurocode, lecture, mechanics, ours, wallPaper } from './source.ts';
export { boundsAt, numberAt, range, rowFor, rowIds, rowOf, table } from './table.ts';
export { variable } from './variable.ts';
export { unwritten, Working, type Evaluator } from './working.ts';
