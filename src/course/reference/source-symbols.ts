import type { Meaning } from './notation.ts';

/** Meanings that a symbol has in the sources, but in none of the course's formulas. */
export default [] satisfies Meaning[];
