import { examples, type Example } from '#core/building/examples.ts';
import type { Translator } from '#src/i18n/translate.ts';
import { inputEntries, type Entries } from '#src/storage/buildings.ts';

export function exampleEntries(example: Example, t: Translator): Entries {
  return { name: t(`building.example.${example}`), ...inputEntries(examples[example]) };
}
