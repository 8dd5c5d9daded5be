import { lazyMarkup } from './lazy-markup.ts';

const load = async (): Promise<(tex: string) => string> =>
  (await import('./render-tex.ts')).renderTex;

export const texMarkup = lazyMarkup(import.meta.env.SSR ? await load() : undefined, load);
