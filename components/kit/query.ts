import { InputError } from '#core/calc/errors.ts';
import type { Input, Inputs } from '#core/calc/input.ts';
import type { Message } from '#core/calc/message.ts';
import { validate } from '#core/calc/validate.ts';
import { readDraft, type Draft } from './draft.ts';
import type { Entered } from './paths.ts';

/* A tool's address holds every input, in the core's units whatever the switch shows. Lists are JSON. */

export function toQuery(values: Entered, drafts: Readonly<Record<string, Draft>> = {}): string {
  const pairs = Object.entries(values).map(([name, value]) => {
    const draft = drafts[name];
    if (draft?.fault) return [name, String(draft.value ?? draft.text)];
    return [name, typeof value === 'object' ? JSON.stringify(value) : String(value)];
  });
  return `?${new URLSearchParams(pairs)}`;
}

const FLAGS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

function decode(spec: Input, text: string): unknown {
  if (spec.kind === 'flag') return FLAGS.get(text.toLowerCase()) ?? text;
  if (spec.kind !== 'list') return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export interface Fault {
  readonly path: string;
  readonly reason: Message;
}

interface Query {
  readonly values: Record<string, unknown>;
  readonly drafts: Record<string, Draft>;
  /** Refused choices and lists. A refused number stays in its field, as a draft. */
  readonly faults: Fault[];
}

/** Parameters that name no input are left alone: sharing sites add their own. */
export function fromQuery(specs: Inputs, search: string): Query {
  const query: Query = { values: {}, drafts: {}, faults: [] };
  const params = new URLSearchParams(search);
  for (const [name, spec] of Object.entries(specs)) {
    const text = params.get(name);
    if (text === null) continue;
    if (spec.kind === 'number') {
      const draft = readDraft(spec, text, 'si');
      if (draft.fault) query.drafts[name] = draft;
      else query.values[name] = draft.value;
      continue;
    }
    try {
      Object.assign(query.values, validate({ [name]: spec }, { [name]: decode(spec, text) }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      query.faults.push(error);
    }
  }
  return query;
}
