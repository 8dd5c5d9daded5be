import type { Message, Param } from './message.ts';
import { unitLabel } from './units.ts';

/** For the programmer who catches the error, where a reason's key does not say enough by itself. */
const CAUSES: Readonly<Record<string, string>> = {
  'input.notAnOption': 'not one of {options}',
  'input.unknownName': 'unknown name; the names are {names}',
  'input.notWhole': 'not a whole number',
  'input.wrongCount': 'wrong number of items',
  'beam.loadOnNoSpan': 'no such span; the beam has {spans}',
  'beam.loadOffItsSpan': 'not between 0 and the length of its span, {length}',
  'beam.unstableBeam': 'unstable; a beam needs two supports or a fixed end',
  'combinations.windWithQuake': 'wind cannot be combined with an earthquake',
  'cracked-section.allSteel': 'not less than width × depth',
  'footing.outsideBase': 'the footing overturns; M/N is {e} and half its length is {half}',
  'load-test.rose': 'less than the first reading',
  'wall.noBalance': 'no compression at the balanced point',
  'wall.noElasticRange': 'the wall yields before it carries a moment',
  'wall.noTensionBar': 'every bar is at the compressed edge',
};

function describeParam(param: Param): string {
  if (typeof param === 'string') return param;
  if (typeof param === 'number') {
    const short = Number(param.toPrecision(6));
    return Math.abs(short) < 1e7 ? String(short) : short.toExponential();
  }
  if ('key' in param) return param.key;
  return `${describeParam(param.value)} ${unitLabel(param.unit, 'si')}`.trim();
}

/** A cause that quotes its parameters stands alone. Any other is followed by all of them. */
function describe({ key, params = {} }: Message): string {
  const cause = CAUSES[key] ?? key.replace(/^.*\./, '').replace(/[A-Z]/g, ' $&').toLowerCase();
  if (cause.includes('{')) {
    return cause.replace(/\{(\w+)\}/g, (_, name: string) => describeParam(params[name] ?? ''));
  }
  const listed = Object.entries(params).map(([name, param]) => `${name} ${describeParam(param)}`);
  return listed.length ? `${cause} (${listed.join(', ')})` : cause;
}

/** An input that a calculation refuses. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** The input's name. */
  readonly field: string;
  /** The place within it, for a list: `layers.2.thickness`. Otherwise the same as `field`. */
  readonly path: string;
  /** The cause, ready to be put in the reader's language. */
  readonly reason: Message;

  constructor(path: string, reason: Message) {
    super(`${path}: ${describe(reason)}`);
    this.field = path.replace(/\..*/, '');
    this.path = path;
    this.reason = reason;
  }
}

/** A formula evaluated where it has no value. Input ranges exist to keep readers from reaching one. */
export class DomainError extends Error {
  override readonly name = 'DomainError';
}
