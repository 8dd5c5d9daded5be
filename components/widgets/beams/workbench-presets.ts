import { continuousBeam } from '#core/beams/continuous-beam.ts';
import type { Given } from '#core/calc/input.ts';
import { validate } from '#core/calc/validate.ts';

const lengths = (...spans: number[]): { length: number }[] => spans.map((length) => ({ length }));

const BEAMS: Record<string, Given<typeof continuousBeam.inputs>> = {
  three: {},
  two: { spans: lengths(6, 6) },
  five: { spans: lengths(5, 5, 5, 5, 5) },
  balcony: {
    spans: lengths(5, 4.5, 1.8),
    right: 'free',
    points: [{ span: 3, at: 1.8, dead: 14 }],
  },
  girder: {
    spans: lengths(6, 6),
    left: 'fixed',
    points: [
      { span: 1, at: 3, dead: 70, live: 40 },
      { span: 2, at: 2, dead: 70, live: 40 },
    ],
  },
  corridor: { spans: lengths(7, 2.5, 7) },
  simple: { spans: [{ length: 10, dead: 0, live: 0 }], points: [{ at: 2, dead: 100 }] },
};

/** Beams to start from. They leave the redistribution and the rigidity as they are. */
export const presets = Object.entries(BEAMS).map(([name, given]) => {
  const { spans, points, left, right } = validate(continuousBeam.inputs, given);
  return { label: `beam.preset.${name}`, values: { spans, points, left, right } };
});
