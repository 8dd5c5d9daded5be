import type { Message, Param } from './message.ts';

function describeParam(param: Param): string {
  if (typeof param !== 'object') return String(param);
  return 'key' in param ? param.key : `${param.value} ${param.unit}`.trim();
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
    const params = Object.entries(reason.params ?? {})
      .map(([name, param]) => `${name} ${describeParam(param)}`)
      .join(', ');
    const cause = reason.key.replace(/^.*\./, '').replace(/[A-Z]/g, ' $&').toLowerCase();
    super(`${path}: ${cause}${params && ` (${params})`}`);
    this.field = path.replace(/\..*/, '');
    this.path = path;
    this.reason = reason;
  }
}

/** A formula evaluated where it has no value. Input ranges exist to keep readers from reaching one. */
export class DomainError extends Error {
  override readonly name = 'DomainError';
}
