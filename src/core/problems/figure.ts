import type { Layer } from '../actions/layers.ts';
import type { End } from '../beams/beam.ts';
import type { Unit } from '../calc/units.ts';

/** A given value written on a drawing. Without a value it is what the student must find. */
export interface Note {
  /** Simple TeX. */
  readonly symbol: string;
  readonly value?: number;
  readonly unit?: Unit;
}

export interface BeamFigure {
  readonly kind: 'beam';
  readonly spans: readonly number[];
  readonly ends?: readonly [End, End];
  /** From the beam upwards. A row has one note for the whole beam, or one for each span. */
  readonly loads: readonly {
    readonly action: 'dead' | 'live' | 'ink';
    readonly on: readonly Note[];
  }[];
  readonly point?: { readonly span: number; readonly at: number; readonly note: Note };
}

/** What a problem's drawing shows. Buildings and beams are in metres, sections in millimetres. */
export type Figure =
  | BeamFigure
  | Readonly<
      | {
          kind: 'building';
          storeys: number;
          height?: number;
          width?: number;
          action?: 'wind' | 'quake' | 'live';
          sides?: number;
        }
      | {
          kind: 'layers';
          layers: readonly Pick<Layer, 'material' | 'thickness'>[];
          inMillimetres?: boolean;
        }
      | { kind: 'roof'; slope: number; notes: readonly Note[] }
      | { kind: 'grid'; across: number; along: number; carrier: 'column' | 'beam' }
      | { kind: 'tie'; length: number; held: boolean; notes: readonly Note[] }
      | { kind: 'column'; height?: number; notes: readonly Note[] }
      | { kind: 'section'; width: number; height: number; depth?: number; notes?: readonly Note[] }
      | { kind: 'footing'; length: number; width: number; axial?: number; moment?: number }
      | {
          kind: 'wall';
          length: number;
          thickness: number;
          boundary?: number;
          notes?: readonly Note[];
        }
      | { kind: 'curve'; axes: readonly [string, string]; points: readonly CurvePoint[] }
    >;

/** `x` and `y` run from 0 to 1: a sketch, from which no answer can be scaled. */
export interface CurvePoint {
  readonly x: number;
  readonly y: number;
  readonly note?: Note;
  /** Puts the note over the point, not below and to its right. */
  readonly above?: true;
}

export function note(symbol: string, value?: number, unit?: Unit): Note {
  return { symbol, value, unit };
}

/** A beam with the same unfactored dead and live loads on every span, in kN/m. */
export function beamInService(spans: readonly number[], dead: number, live: number): BeamFigure {
  const loads = [
    { action: 'dead', on: [note('G', dead, 'kN/m')] },
    { action: 'live', on: [note('P', live, 'kN/m')] },
  ] as const;
  return { kind: 'beam', spans, loads };
}
