import type { Unit } from './units.ts';

/** A named quantity, shared by the fields, formulas, tables and results that mention it. */
export interface Variable {
  /** The message key of its name. */
  readonly key: string;
  /** Its symbol in TeX, or `''` if it has none. */
  readonly tex: string;
  readonly unit: Unit;
}

export function variable(key: string, tex = '', unit: Unit = ''): Variable {
  return { key, tex, unit };
}
