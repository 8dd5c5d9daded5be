import type { Input, Inputs } from '#core/calc/input.ts';

/* A path names an input, `height`, or a field of a list's item, `layers.2.thickness`. */

export type Entered = Readonly<Record<string, unknown>>;

export function specAt(specs: Inputs, path: string): Input {
  const [name = '', , field] = path.split('.');
  const spec = specs[name];
  const found = spec?.kind === 'list' && field ? (spec.item[field] ?? spec) : spec;
  if (!found) throw new Error(`No input "${path}"`);
  return found;
}

export function valueAt(values: Entered, path: string): unknown {
  return path
    .split('.')
    .reduce<unknown>((inner, key) => (inner as Entered | undefined)?.[key], values);
}

export function withValue(values: Entered, path: string, value: unknown): Entered {
  const [name = '', index, field] = path.split('.');
  if (!field) return { ...values, [name]: value };
  const items = (values[name] as Entered[]).map((item, at) =>
    at === Number(index) ? { ...item, [field]: value } : item,
  );
  return { ...values, [name]: items };
}
