import { item, type Beam } from '#core/beams/beam.ts';
import type { Extremes } from '#core/beams/envelope.ts';
import { sectionAt, type Ordinate } from './plots.ts';

/** Moments by coefficients as `BeamFigure` takes them, each span's placed at its exact peak. */
export function coefficientLevels(
  beam: Beam,
  { spanMax }: Extremes,
  atNodes: readonly number[],
  inSpans: readonly number[],
): Ordinate[] {
  return [
    ...atNodes.map((value, node) => ({ ...sectionAt(beam, node), value })),
    ...inSpans.map((value, span) => {
      const { at, value: peak } = item(spanMax, span);
      const length = item(beam.spans, span);
      return { span, at: peak > 0 && at > 0 && at < length ? at : length / 2, value };
    }),
  ].filter(({ value }) => value);
}
