import katex from 'katex';

/** Strict, so that an Arabic word in a formula fails the build. */
export function renderTex(tex: string): string {
  return katex.renderToString(tex, { strict: 'error', throwOnError: true });
}
