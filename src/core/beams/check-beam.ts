import { InputError } from '../calc/errors.ts';
import { message } from '../calc/message.ts';
import type { Unit } from '../calc/units.ts';
import { ENDS, item, MAX_SPANS, type Beam, type End, type PointLoad } from './beam.ts';

type Limits = readonly [min: number, max: number, unit: Unit];

/* Far wider than any real beam: they only keep the arithmetic finite. */
const LENGTH: Limits = [0.001, 1e4, 'm'];
const STIFFNESS: Limits = [1e-9, 1e18, ''];
const SPREAD: Limits = [-1e9, 1e9, 'kN/m'];
const FORCE: Limits = [-1e9, 1e9, 'kN'];
const PERCENT: Limits = [0, 100, '%'];
const MAX_POINTS = 1000;

function finite(value: unknown, path: string): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw new InputError(path, message('input.notANumber'));
}

function within(value: unknown, path: string, [min, max, unit]: Limits): number {
  const number = finite(value, path);
  if (number >= min && number <= max) return number;
  const limits = { min: { value: min, unit }, max: { value: max, unit } };
  throw new InputError(path, message('input.outOfRange', limits));
}

function list(value: unknown, path: string, min: number, max: number): unknown[] {
  if (!Array.isArray(value)) throw new InputError(path, message('input.notAList'));
  if (value.length >= min && value.length <= max) return [...value];
  throw new InputError(path, message('input.wrongCount', { min, max }));
}

function record(value: unknown, path: string): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new InputError(path, message('input.notAnObject'));
  }
  return value as Record<string, unknown>;
}

function end(value: unknown, path: string): End {
  if (ENDS.includes(value as End)) return value as End;
  throw new InputError(path, message('input.notAnOption', { options: ENDS.join(', ') }));
}

function spanLength(value: unknown, index: number): number {
  const path = `spans.${index}`;
  if (finite(value, path) > 0) return within(value, path, LENGTH);
  throw new InputError(path, message('beam.zeroOrNegativeSpan', { span: index + 1 }));
}

function pointLoad(value: unknown, index: number, spans: readonly number[]): PointLoad {
  const path = `points.${index}`;
  const { dead = 0, live = 0, ...place } = record(value, path);
  const span = finite(place.span, `${path}.span`);
  const length = spans[span];
  if (length === undefined) {
    const params = { load: index + 1, spans: spans.length };
    throw new InputError(`${path}.span`, message('beam.loadOnNoSpan', params));
  }
  const at = finite(place.at, `${path}.at`);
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
    dead: within(dead, `${path}.dead`, FORCE),
    live: within(live, `${path}.live`, FORCE),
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
  const fields = record(given, 'beam');
  const { left = 'pinned', right = 'pinned', points = [], redistribution = 0 } = fields;
  const spans = list(fields.spans, 'spans', 1, MAX_SPANS).map(spanLength);

  function perSpan(name: string, fallback: number, limits: Limits): number[] {
    if (fields[name] === undefined) return spans.map(() => fallback);
    const values = list(fields[name], name, spans.length, spans.length);
    return spans.map((_, span) => within(item(values, span), `${name}.${span}`, limits));
  }

  const beam = {
    spans,
    ei: perSpan('ei', 1, STIFFNESS),
    left: end(left, 'left'),
    right: end(right, 'right'),
    dead: perSpan('dead', 0, SPREAD),
    live: perSpan('live', 0, SPREAD),
    points: list(points, 'points', 0, MAX_POINTS).map((load, at) => pointLoad(load, at, spans)),
    redistribution: within(redistribution, 'redistribution', PERCENT),
  };
  checkStable(spans.length, beam.left, beam.right);
  return beam;
}
