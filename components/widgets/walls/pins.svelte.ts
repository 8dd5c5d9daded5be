import type { MomentCurvature } from '#core/walls/curve.ts';
import type { Wall } from '#core/walls/section.ts';

export interface Pin {
  /** Decides its number and its pen, which it keeps when another is removed. */
  readonly slot: number;
  readonly wall: Wall;
  readonly curve: MomentCurvature;
}

const SLOTS = [0, 1, 2, 3];

/** The curves that a reader has kept for comparison. */
export class Pins {
  all: readonly Pin[] = $state.raw([]);

  get full(): boolean {
    return this.all.length === SLOTS.length;
  }

  add(wall: Wall, curve: MomentCurvature): void {
    const slot = SLOTS.find((free) => this.all.every((pin) => pin.slot !== free));
    if (slot !== undefined) this.all = [...this.all, { slot, wall, curve }];
  }

  remove(slot: number): void {
    this.all = this.all.filter((pin) => pin.slot !== slot);
  }
}
