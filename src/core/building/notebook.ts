import { DomainError, InputError } from '../calc/errors.ts';
import { message, type Message } from '../calc/message.ts';
import { beamSection } from './beam.ts';
import { columnSection, creepSection } from './column.ts';
import { combinationsSection } from './combinations.ts';
import { footingSection } from './footing.ts';
import { conflictsOf } from './grid.ts';
import type { Building } from './inputs.ts';
import { jointsSection } from './joints.ts';
import { earthquakeSection, windSection } from './lateral.ts';
import { loadsSection } from './loads.ts';
import type { Section } from './section.ts';
import { shareSection } from './share.ts';
import { Refusal, Sheet } from './sheet.ts';
import { ductilitySection, wallSection } from './wall.ts';
import { weightSection } from './weight.ts';

/** In the order in which the load travels. */
export const sections: readonly Section[] = [
  loadsSection,
  beamSection,
  columnSection,
  creepSection,
  windSection,
  weightSection,
  earthquakeSection,
  shareSection,
  combinationsSection,
  wallSection,
  ductilitySection,
  footingSection,
  jointsSection,
];

export interface Fault {
  readonly path: string;
  readonly reason: Message;
}

/** Why a section has no result: an input that is wrong, or what a calculator refused in section `at`. */
export type Block = Fault | { readonly at: string; readonly reason: Message };

export interface Worked<Data = unknown> {
  readonly sheet: Sheet;
  readonly data: Data;
}

export type Outcome<Data = unknown> = Worked<Data> | { readonly block: Block };
export type Status = 'passed' | 'failed' | 'caution' | 'worked' | 'blocked';

export function statusOf(outcome: Outcome): Status {
  if ('block' in outcome) return 'blocked';
  const { requirements, warnings } = outcome.sheet;
  if (requirements.some(({ passed }) => !passed)) return 'failed';
  if (warnings.length) return 'caution';
  return requirements.length ? 'passed' : 'worked';
}

function attempt(section: Section, inputs: object, earlier: object): Outcome {
  const sheet = new Sheet();
  try {
    return { sheet, data: section.run(inputs, earlier, sheet) };
  } catch (error) {
    if (error instanceof Refusal || error instanceof InputError)
      return { block: { at: section.id, reason: error.reason } };
    if (error instanceof DomainError)
      return { block: { at: section.id, reason: message('building.noValue') } };
    throw error;
  }
}

/** Works a building's sections on demand. An outcome is the same object until something that it depends on changes. */
export class Notebook {
  readonly #kept = new Map<Section, { key: unknown[]; outcome: Outcome }>();

  /** `faults` are fields whose text is not a usable number; `building` holds their last good values. */
  outcome<Data>(
    section: Section<Data>,
    building: Building,
    faults: readonly Fault[] = [],
  ): Outcome<Data> {
    return this.#work(section, building, [...faults, ...conflictsOf(building)]) as Outcome<Data>;
  }

  /** `done` holds the sections already seen in this call, since many need the same ones. */
  #work(
    section: Section,
    building: Building,
    faults: readonly Fault[],
    done = new Map<Section, Outcome>(),
  ): Outcome {
    const fault = faults.find(({ path }) =>
      section.reads.some((name) => name === path.split('.')[0]),
    );
    const inputs = Object.fromEntries(section.reads.map((name) => [name, building[name]]));
    const needs = Object.entries(section.needs).map(([name, need]) => {
      done.set(need, done.get(need) ?? this.#work(need, building, faults, done));
      return [name, done.get(need) as Outcome] as const;
    });
    // Inputs are never changed in place, so a list that is the same object is the same list.
    const key = [
      fault && JSON.stringify([fault.path, fault.reason]),
      ...Object.values(inputs),
      ...needs.map(([, outcome]) => outcome),
    ];
    const kept = this.#kept.get(section);
    if (kept?.key.every((part, index) => part === key[index])) return kept.outcome;

    const blocked = fault ? { block: fault } : needs.find(([, need]) => 'block' in need)?.[1];
    const outcome =
      blocked ??
      attempt(
        section,
        inputs,
        Object.fromEntries(needs.map(([name, need]) => [name, (need as Worked).data])),
      );
    this.#kept.set(section, { key, outcome });
    return outcome;
  }
}
