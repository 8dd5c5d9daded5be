import type { Message } from '../calc/message.ts';
import type { Step } from '../calc/step.ts';
import type { Unit } from '../calc/units.ts';

interface PartBase {
  /** Stable: saved answers are kept under it. */
  readonly id: string;
  readonly prompt: Message;
  /** The slug of the lesson that teaches this part. */
  readonly lesson: string;
  readonly marks: number;
  /** The working that leads from the part before to this one's answer. */
  readonly steps: readonly Step[];
}

export interface NumberPart extends PartBase {
  readonly kind: 'number';
  readonly answer: number;
  /** TeX. */
  readonly symbol: string;
  readonly unit: Unit;
}

export interface ChoicePart extends PartBase {
  readonly kind: 'choice';
  readonly answer: string;
  /** An option's label is the message `option.<option>`. */
  readonly options: readonly string[];
}

export type Part = NumberPart | ChoicePart;
