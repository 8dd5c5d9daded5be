import { item, type Beam } from './beam.ts';
import { momentAt, spanLoads } from './span.ts';
import { equationsOf, supportMoments } from './three-moment.ts';

/** A place on the beam: `at` m from the left end of a zero-based span. */
export interface Section {
  readonly span: number;
  readonly at: number;
}

/** The elastic moment at `section`, in kN·m, as a function of where 1 kN stands. */
export function momentInfluence(beam: Beam, section: Section): (load: Section) => number {
  const equations = equationsOf(beam);
  const none = beam.spans.map(() => 0);
  return (load) => {
    const unit = { ...beam, dead: none, points: [{ ...load, dead: 1, live: 0 }] };
    const loads = beam.spans.map((_, span) =>
      span === load.span || span === section.span ? spanLoads(unit, span, true, false) : undefined,
    );
    const moments = supportMoments(equations, loads);
    const span = {
      loads: loads[section.span] ?? spanLoads(unit, section.span, true, false),
      left: item(moments, section.span),
      right: item(moments, section.span + 1),
    };
    return momentAt(span, section.at);
  };
}
