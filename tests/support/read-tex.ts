const GROUP = String.raw`\{([^{}]*)\}`;

/** Works out substituted TeX as a student would from the page. It shares no code with the core. */
export function valueOfTex(tex) {
  let text = tex
    .replaceAll('{\\times}', '*')
    .replaceAll('\\times', '*')
    .replace(/\\[,;]/g, '')
    .replaceAll('\\left|', 'Math.abs(')
    .replaceAll('\\right|', ')')
    .replaceAll('\\left\\lceil', 'Math.ceil(')
    .replaceAll('\\right\\rceil', ')')
    .replace(/\\left|\\right/g, '')
    .replace(/\\(min|max|exp)/g, 'Math.$1')
    .replaceAll('\\ln', 'Math.log')
    .replaceAll('\\pi', 'Math.PI');
  for (let before; before !== text;) {
    before = text;
    text = text
      .replace(new RegExp(String.raw`\\frac${GROUP}${GROUP}`), '(($1)/($2))')
      .replace(new RegExp(String.raw`\\sqrt${GROUP}`), 'Math.sqrt($1)')
      .replace(new RegExp(String.raw`\^${GROUP}`), '**($1)')
      .replace(new RegExp(String.raw`${GROUP}(?=\*\*)`), '$1');
  }
  // JavaScript refuses -a ** b, which on paper means -(a ** b).
  return new Function(`return ${text.replace(/(^|[(,])\s*-/g, '$1 0-')}`)();
}
