import { item, nodeName, spanName } from '../beams/beam.ts';
import { checkBeam } from '../beams/check-beam.ts';
import { beamCoefficients } from '../beams/coefficients.ts';
import { extremesOf, type Extreme } from '../beams/envelope.ts';
import { factoredLoad } from '../beams/factored-load.ts';
import { mechanics, message, ours, variable, type Working } from '../calc/index.ts';
import type { Step } from '../calc/step.ts';
import { across, along, GRID, reach } from './grid.ts';
import { loadsSection } from './loads.ts';
import { joins } from './rules.ts';
import { section } from './section.ts';
import { borrow } from './sheet.ts';
import { concreteWeight } from './take-down.ts';

/** Equal spans repeat their arithmetic. This keeps the first of each repeated line. */
function distinct(steps: readonly Step[]): Step[] {
  const lineOf = (step: Step): string =>
    step.kind === 'formula' ? step.substituted : step.kind === 'lookup' ? step.row : step.label.key;
  const seen = new Set<string>();
  return steps.filter((step) => !seen.has(lineOf(step)) && seen.add(lineOf(step)));
}

/** Writes the largest of these extremes, the first if several are equal, and returns its place. */
function writeWorst(
  extremes: readonly Extreme[],
  name: (index: number) => string,
  work: Working,
): number {
  const most = Math.max(...extremes.map(({ value }) => Math.abs(value)));
  const index = extremes.findIndex(({ value }) => Math.abs(value) >= most * (1 - 1e-9));
  const { value, pattern } = item(extremes, index);
  const params = { place: name(index), spans: pattern.map(spanName).join(' + ') || '–' };
  const moment = variable('building.q.moment', `M_{${name(index)}}`, 'kN.m');
  work.branch({ key: 'building.step.pattern', params, source: mechanics, gives: [moment, value] });
  return index;
}

/** One line of beams on a typical floor, or on the roof of a single storey. */
export const beamSection = section({
  id: 'beam',
  reads: [...GRID, 'storeys', 'beamWidth', 'beamDrop', 'beamDirection', 'beamLine'],
  needs: { loads: loadsSection },
  run(inputs, { loads }, sheet) {
    const { bays, bay } = along(inputs, inputs.beamDirection);
    const onRoof = inputs.storeys === 1;
    let work = sheet.begin('beamLoads', 'actions/overview');
    const bt = reach(inputs, across(inputs.beamDirection), inputs.beamLine);
    work.branch({ key: 'building.q.strip', source: ours, gives: [joins.beamLive.where.bt, bt] });
    const wb = work.apply(joins.beamWeight, {
      gamma: concreteWeight(work),
      bw: inputs.beamWidth,
      hw: inputs.beamDrop,
    });
    work.apply(joins.beamDead, { g: onRoof ? loads.roofDead : loads.floorDead, bt, wb });
    const dead = sheet.report('beamDead');
    const p = onRoof
      ? work.apply(joins.roofVariable, { pr: loads.roofLive, s: loads.snow })
      : loads.floorLive;
    work.apply(joins.beamLive, { p, bt });
    const live = sheet.report('beamLive');
    const span = {
      length: bay,
      dead: factoredLoad(dead, 0, work, 'g_u', 'dead', message('beam.dead')),
      live: factoredLoad(0, live, work, 'p_u', 'live', message('beam.live')),
    };
    const each = <Value>(value: Value): Value[] => Array.from({ length: bays }, () => value);

    const beam = checkBeam({ spans: each(bay), dead: each(span.dead), live: each(span.live) });
    const envelope = extremesOf(beam);
    work = sheet.begin('envelope', 'beams/three-moment', {
      id: 'continuous-beam',
      inputs: { spans: each(span) },
    });
    const worstSpan = writeWorst(envelope.spanMax, spanName, work);
    const sagging = sheet.report('sagging');
    if (bays === 1) {
      sheet.conclude('oneSpan');
      return { beam, coefficients: undefined };
    }
    const worstNode = writeWorst(envelope.supportMin, nodeName, work);
    const hogging = sheet.report('hogging');

    const method = borrow(beamCoefficients, { spans: each({ length: bay }), dead, live });
    sheet.include(method, undefined, distinct(method.steps));
    const bySpan = sheet.report('coefficientSagging', `span-${spanName(worstSpan)}`);
    const bySupport = sheet.report('coefficientHogging', `moment-${nodeName(worstNode)}`);
    const percent = (ratio: number): { value: number; unit: '%' } => ({
      value: Math.round(100 * ratio),
      unit: '%',
    });
    sheet.conclude(
      method.outputs.valid ? `coefficients.${method.outputs.origin}` : 'coefficients.invalid',
      {
        span: percent(bySpan / sagging),
        support: percent(bySupport / hogging),
      },
    );
    return { beam, coefficients: method.details };
  },
});
