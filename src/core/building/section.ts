import type { Building, InputName } from './inputs.ts';
import type { Sheet } from './sheet.ts';

/** One stage of the notebook. It sees only the inputs and earlier sections that it names. */
export interface Section<Data = unknown> {
  /** Part of the stored format: notes and extra cells are filed under it. */
  readonly id: string;
  readonly reads: readonly InputName[];
  readonly needs: Readonly<Record<string, Section>>;
  run(inputs: object, earlier: object, sheet: Sheet): Data;
}

export type DataOf<Of> = Of extends Section<infer Data> ? Data : never;

export function section<Name extends InputName, Needs extends Section['needs'], Data>(definition: {
  id: string;
  reads: readonly Name[];
  needs: Needs;
  run(
    inputs: Pick<Building, Name>,
    earlier: { [Key in keyof Needs]: DataOf<Needs[Key]> },
    sheet: Sheet,
  ): Data;
}): Section<Data> {
  return definition;
}
