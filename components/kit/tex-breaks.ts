/*
 * KaTeX breaks a line after an operator, as in running text. A displayed equation breaks before it,
 * so that the new line starts with its sign, just as a step's lines start with "=".
 */

const TOKEN = /\{|\}|\\left\b|\\right\b| (?:[-+<>]|\\(?:pm|le|ge|times|cdot)) /g;
const NESTING: Readonly<Record<string, number>> = { '{': 1, '\\left': 1, '}': -1, '\\right': -1 };
const TIMES = / \\(?:times|cdot) /g;

/** TeX this short fits a phone's line, and a product this short is not worth splitting. */
const SHORT = 24;

/** Moves the places where a displayed equation may break to before its operators. */
export function breakBeforeOperators(tex: string): string {
  if (tex.length <= SHORT) return tex;
  const terms = tex.split(/ (?=[-+=] |\\pm )/);
  const termAt = (index: number): string => {
    let end = 0;
    return terms.find((term) => (end += term.length + 1) > index) ?? '';
  };
  let depth = 0;
  return tex.replace(TOKEN, (token, index: number) => {
    depth += NESTING[token] ?? 0;
    if (depth || token in NESTING) return token;
    const term = termAt(index);
    const whole = token.match(TIMES) && term.length <= SHORT && term.match(TIMES)?.length === 1;
    return `${whole ? '' : ' \\allowbreak'}${token}\\nobreak `;
  });
}
