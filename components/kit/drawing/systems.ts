import { isSwitched, type Unit, type UnitSystem } from '#core/calc/units.ts';
import { createContext } from 'svelte';
import { units } from '../units.svelte.ts';

const [getIsLive, setIsLive] = createContext<() => boolean>();

export { setIsLive };

/** A unit system to write in, with the class that hides it under the other. */
export interface Writing {
  readonly system: UnitSystem;
  readonly only?: string;
}

const ALONE = { si: [{ system: 'si' }], kgf: [{ system: 'kgf' }] } as const;
const BOTH = [
  { system: 'si', only: 'in-si' },
  { system: 'kgf', only: 'in-kgf' },
] as const;

/** A static drawing holds both systems and lets CSS show one. A live one writes only the reader's. */
export function getWritings(): (unit: Unit) => readonly Writing[] {
  const isLive = getIsLive();
  return (unit) => (!isSwitched(unit) ? ALONE.si : isLive() ? ALONE[units.system] : BOTH);
}
