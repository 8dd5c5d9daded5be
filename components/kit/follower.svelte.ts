import { untrack } from 'svelte';
import type { Attachment } from 'svelte/attachments';
import { follow } from './follow.ts';

/** A late copy of a value. Once behind, it stops watching, so nothing is worked out for it until its turn. */
export class Follower<Value> {
  current: Value;
  readonly #wanted: () => Value;
  readonly #mayWait: () => boolean;
  #behind = $state(false);

  /** A change that may not wait is copied at once. */
  constructor(read: () => Value, mayWait = (): boolean => true) {
    const wanted = $derived(read());
    this.#wanted = () => wanted;
    this.#mayWait = mayWait;
    this.current = $state.raw(untrack(this.#wanted));
  }

  /** For the element that shows `current`. */
  readonly keepUp: Attachment<HTMLElement> = (element) => {
    if (this.#behind) return follow(() => this.#catchUp(), element);
    if (this.#wanted() === untrack(() => this.current)) return;
    if (this.#mayWait()) this.#behind = true;
    else this.#catchUp();
  };

  #catchUp(): void {
    this.current = this.#wanted();
    this.#behind = false;
  }
}
