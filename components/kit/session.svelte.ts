import { solve, type Calculator, type Outputs, type Solution } from '#core/calc/calculator.ts';
import { InputError } from '#core/calc/errors.ts';
import type { Given, Input, Inputs, NumberInput, ValuesOf } from '#core/calc/input.ts';
import { message, type Message } from '#core/calc/message.ts';
import type { UnitSystem } from '#core/calc/units.ts';
import { readDraft, type Draft } from './draft.ts';
import { noteMove } from './follow.ts';
import { specAt, valueAt, withValue, type Entered } from './paths.ts';
import { fromQuery, toQuery, type Fault } from './query.ts';

/** One input's value, so that a field is disturbed only by a change to its own input. */
class Slot {
  value: unknown = $state.raw();
}

/** One widget's state: what the reader has entered, what is wrong with it, and the last good solution. */
export class Session<
  Specs extends Inputs = Inputs,
  Results extends Outputs = Outputs,
  Details = unknown,
> {
  readonly calculator: Calculator<Specs, Results, Details>;
  /** Always valid, so drawings read this. While `stale`, it is older than the fields. */
  solution: Solution<Specs, Results, Details>;
  drafts: Readonly<Record<string, Draft>> = $state.raw({});
  /** What was wrong with the address that opened the tool. */
  linkFaults: readonly Fault[] = $state.raw([]);

  readonly #initial: Entered;
  readonly #slots: Readonly<Record<string, Slot>>;
  #entered: Entered;
  #refusal: Fault | undefined = $state.raw();

  constructor(calculator: Calculator<Specs, Results, Details>, initial?: Given<Specs>) {
    const solution = solve(calculator, initial);
    this.calculator = calculator;
    this.solution = $state.raw(solution);
    this.#initial = solution.inputs;
    this.#entered = $state.raw(solution.inputs);
    this.#slots = Object.fromEntries(
      Object.keys(calculator.inputs).map((name) => [name, new Slot()]),
    );
    this.#fillSlots(solution.inputs);
  }

  /** Each within its own range, though the calculator may refuse them together. */
  get values(): ValuesOf<Specs> {
    return this.#entered as ValuesOf<Specs>;
  }

  get faults(): Fault[] {
    const typed = Object.entries(this.drafts).flatMap(([path, { fault }]) =>
      fault ? { path, reason: fault } : [],
    );
    return typed.length || !this.#refusal ? typed : [this.#refusal];
  }

  get stale(): boolean {
    return this.faults.length > 0 || this.linkFaults.length > 0;
  }

  get query(): string {
    return toQuery(this.#entered, this.drafts);
  }

  spec<Kind extends Input['kind']>(path: string, kind: Kind): Extract<Input, { kind: Kind }> {
    const spec = specAt(this.calculator.inputs, path);
    if (spec.kind !== kind) throw new TypeError(`Input "${path}" is a ${spec.kind}, not a ${kind}`);
    return spec as Extract<Input, { kind: Kind }>;
  }

  get(path: string): unknown {
    const [name = ''] = path.split('.');
    return valueAt({ [name]: this.#slots[name]?.value }, path);
  }

  /** The fault as a sentence that names its field. */
  describe({ path, reason }: Fault): Message {
    const name = message(specAt(this.calculator.inputs, path).key);
    const index = path.split('.')[1];
    const field = index ? message('field.item', { field: name, number: Number(index) + 1 }) : name;
    return message('field.fault', { field, cause: reason });
  }

  /** Sets inputs by path, all at once, in the core's units. */
  update(changes: Entered): void {
    const paths = Object.keys(changes);
    const isChanged = (path: string): boolean =>
      paths.some((changed) => path === changed || path.startsWith(`${changed}.`));
    // Replaced only if they change, since every field watches them.
    if (Object.keys(this.drafts).some(isChanged))
      this.drafts = Object.fromEntries(
        Object.entries(this.drafts).filter(([path]) => !isChanged(path)),
      );
    if (this.linkFaults.length)
      this.linkFaults = this.linkFaults.filter(({ path }) => !isChanged(path));
    this.#enter(
      paths.reduce((values, path) => withValue(values, path, changes[path]), this.#entered),
    );
  }

  set(path: string, value: unknown): void {
    this.update({ [path]: value });
  }

  /** Takes a number field's text. A faulty text is kept and changes no value. */
  type(path: string, text: string, system: UnitSystem): void {
    const spec: NumberInput = this.spec(path, 'number');
    const draft = readDraft(spec, text, system);
    this.drafts = { ...this.drafts, [path]: draft };
    if (!draft.fault) this.#enter(withValue(this.#entered, path, draft.value));
  }

  /** Rebuilds a list from old positions and new items. What was typed in an item moves with it. */
  arrange(name: string, order: readonly (number | Entered)[]): void {
    const items = this.#entered[name] as Entered[];
    const moved = Object.entries(this.drafts).flatMap(([path, draft]): [string, Draft][] => {
      const [list, index, field] = path.split('.');
      if (list !== name) return [[path, draft]];
      const position = order.indexOf(Number(index));
      return position < 0 ? [] : [[`${name}.${position}.${field}`, draft]];
    });
    this.drafts = Object.fromEntries(moved);
    const arranged = order.map((entry) => (typeof entry === 'number' ? items[entry] : entry));
    this.#enter({ ...this.#entered, [name]: arranged });
  }

  load(search: string): void {
    const { values, drafts, faults } = fromQuery(this.calculator.inputs, search);
    this.update(values);
    this.drafts = { ...this.drafts, ...drafts };
    this.linkFaults = faults;
  }

  reset(): void {
    this.update(this.#initial);
  }

  #fillSlots(values: Entered): void {
    for (const [name, slot] of Object.entries(this.#slots)) slot.value = values[name];
  }

  #enter(values: Entered): void {
    noteMove();
    this.#entered = values;
    this.#fillSlots(values);
    try {
      this.solution = solve(this.calculator, values as Given<Specs>);
      this.#refusal = undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#refusal = error;
    }
  }
}
