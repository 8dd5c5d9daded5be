/**
 * Where a rule comes from. Only the first three may be presented as the Syrian code;
 * `ours` marks a reading or a simplification that the course itself makes.
 */
export type Origin =
  | 'lecture'
  | 'beam-paper'
  | 'wall-paper'
  | 'aci-318'
  | 'ubc-97'
  | 'eurocode-2'
  | 'mechanics'
  | 'ours';

export interface Source {
  readonly origin: Origin;
  /** The section within that work, most significant number first: `6-1-5`. */
  readonly clause?: string;
}

export function lecture(clause: string): Source {
  return { origin: 'lecture', clause };
}

export function beamPaper(clause: string): Source {
  return { origin: 'beam-paper', clause };
}

export function wallPaper(clause: string): Source {
  return { origin: 'wall-paper', clause };
}

export function aci(clause?: string): Source {
  return clause ? { origin: 'aci-318', clause } : { origin: 'aci-318' };
}

export function eurocode(clause: string): Source {
  return { origin: 'eurocode-2', clause };
}

export const mechanics: Source = { origin: 'mechanics' };
export const ours: Source = { origin: 'ours' };

/** Whether it is one of the three works that the course teaches from. */
export function isSourceWork(origin: Origin): boolean {
  return origin === 'lecture' || origin === 'beam-paper' || origin === 'wall-paper';
}
