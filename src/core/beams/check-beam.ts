import {
  checkedList,
  checkedNumber,
  checkedOption,
  checkedRecord,
  type Limits,
} from '../calc/checks.ts';
import { InputError } from '../calc/errors.ts';
import { message } from '../calc/message.ts';
import { ENDS, MAX_SPANS, type Beam, type End, type PointLoad } from './beam.ts';

/* Far wider than any real beam: they only keep the arithmetic finite. */
const LENGTH: Limits = { min: 0.001, max: 1e4, unit: 'm' };
const STIFFNESS: Limits = { min: 1e-9, max: 1e18 };
const SPREAD: Limits = { min: -1e9, max: 1e9, unit: 'kN/m' };
const FORCE: Limits = { min: -1e9, max: 1e9, unit: 'kN' };
const PERCENT: Limits = { min: 0, max: 100, unit: '%' };
const MAX_POINTS = 1000;

function spanLength(value: unknown, index: number): number {
  const path = `spans.${index}`;
  if (checkedNumber(path, value) > 0) return checkedNumber(path, value, LENGTH);
  throw new InputError(path, message('beam.zeroOrNegativeSpan', { span: index + 1 }));
}

function pointLoad(value: unknown, index: number, spans: readonly number[]): PointLoad {
  const path = `points.${index}`;
  const { dead = 0, live = 0, ...place } = checkedRecord(path, value);
  const span = checkedNumber(`${path}.span`, place.span);
  const length = spans[span];
  if (length === undefined) {
    const params = { load: index + 1, spans: spans.length };
    throw new InputError(`${path}.span`, message('beam.loadOnNoSpan', params));
  }
  const at = checkedNumber(`${path}.at`, place.at);
  // A position worked out as a sum or a difference may miss the span's end by a rounding.
  const slack = 1e-12 * length;
  if (at < -slack || at > length + slack) {
    const size = { value: length, unit: 'm' } as const;
    const params = { load: index + 1, span: span + 1, length: size };
    throw new InputError(`${path}.at`, message('beam.loadOffItsSpan', params));
  }
  return {
    span,
    at: at < slack ? 0 : at > length - slack ? length : at,
    dead: checkedNumber(`${path}.dead`, dead, FORCE),
    live: checkedNumber(`${path}.live`, live, FORCE),
  };
}

function checkStable(count: number, left: End, right: End): void {
  const supports = count + 1 - Number(left === 'free') - Number(right === 'free');
  if (supports >= 2 || left === 'fixed' || right === 'fixed') return;
  throw new InputError(right === 'free' ? 'right' : 'left', message('beam.unstableBeam'));
}

/**
 * Fills in what is left out and refuses the first thing that is wrong, with an `InputError`.
 * Other properties are ignored, so a beam may carry its caller's own name or results.
 */
export function checkBeam(given: unknown): Beam {
  const fields = checkedRecord('beam', given);
  const { left = 'pinned', right = 'pinned', points = [], redistribution = 0 } = fields;
  const spans = checkedList('spans', fields.spans, { min: 1, max: MAX_SPANS }).map(spanLength);

  function perSpan(name: string, fallback: number, limits: Limits): number[] {
    if (fields[name] === undefined) return spans.map(() => fallback);
    const values = checkedList(name, fields[name], { min: spans.length, max: spans.length });
    return values.map((value, span) => checkedNumber(`${name}.${span}`, value, limits));
  }

  const beam = {
    spans,
    ei: perSpan('ei', 1, STIFFNESS),
    left: checkedOption('left', left, ENDS),
    right: checkedOption('right', right, ENDS),
    dead: perSpan('dead', 0, SPREAD),
    live: perSpan('live', 0, SPREAD),
    points: checkedList('points', points, { min: 0, max: MAX_POINTS }).map((load, at) =>
      pointLoad(load, at, spans),
    ),
    redistribution: checkedNumber('redistribution', redistribution, PERCENT),
  };
  checkStable(spans.length, beam.left, beam.right);
  return beam;
}
