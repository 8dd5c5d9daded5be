import type { Quantity } from './units.ts';

/** A string is shown as it is; a nested message is translated. */
export type Param = string | number | Quantity | Message;

export type Params = Readonly<Record<string, Param>>;

/** The core holds no prose: it names a text by key, and the reader's language supplies the words. */
export interface Message {
  readonly key: string;
  readonly params?: Params;
}

export function message(key: string, params?: Params): Message {
  return params ? { key, params } : { key };
}
