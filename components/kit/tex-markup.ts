import { isFollowing } from './follow.ts';
import { lazyMarkup } from './lazy-markup.ts';

const load = async (): Promise<(tex: string) => string> =>
  (await import('./render-tex.ts')).renderTex;

// A formula changes together with its words, unless it is one of the many in a working that is following.
export const texMarkup = lazyMarkup(
  import.meta.env.SSR ? await load() : undefined,
  load,
  isFollowing,
);
