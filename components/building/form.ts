import type { Session } from '#components/kit/session.svelte.ts';
import { conflictsOf } from '#core/building/grid.ts';
import { buildingInputs } from '#core/building/inputs.ts';
import { calculator } from '#core/calc/index.ts';
import { buildingOf, inputEntries, type Entries, type Typed } from '#src/storage/buildings.ts';
import { isSame } from './desk.svelte.ts';

/** Gives the kit's fields a session. It works nothing out: it only reports inputs that do not fit together. */
export const buildingForm = calculator({
  id: 'building',
  lesson: 'actions/overview',
  inputs: buildingInputs,
  outputs: {},
  run(building) {
    const [conflict] = conflictsOf(building);
    if (conflict) throw conflict;
    return { outputs: {} };
  },
});

export type Form = Session<typeof buildingInputs>;

function typedIn({ drafts }: Form): Typed {
  return Object.fromEntries(
    Object.entries(drafts).flatMap(([path, { text, system, fault }]) =>
      fault ? [[path, { text, system }]] : [],
    ),
  );
}

export function entriesIn(form: Form): Entries {
  return { ...inputEntries(form.values), typed: typedIn(form) };
}

/** Changes only the fields that differ, so that one being typed in is left alone. */
export function fill(form: Form, entries: Entries): void {
  const changed = Object.entries(buildingOf(entries)).filter(
    ([name, value]) => !isSame(value, form.get(name)),
  );
  if (changed.length) form.update(Object.fromEntries(changed));
  const typed = (entries.typed ?? {}) as Typed;
  if (isSame(typed, typedIn(form))) return;
  form.drafts = {};
  for (const [path, { text, system }] of Object.entries(typed)) {
    if (isNumberField(form, path)) form.type(path, text, system);
  }
}

function isNumberField(form: Form, path: string): boolean {
  return /^\w+(\.\d+\.\w+)?$/.test(path) && typeof form.get(path) === 'number';
}
