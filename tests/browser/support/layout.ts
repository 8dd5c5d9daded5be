/** Runs in the page: what a reader would see as cut off, overlapping or reversed. */
function findFaults() {
  const faults = [];
  const seen = (element) => element.checkVisibility() && element.getBoundingClientRect().width > 0;
  const all = (selector, root = document) => [...root.querySelectorAll(selector)].filter(seen);
  const box = (element) => element.getBoundingClientRect();
  const name = (element) =>
    (element.querySelector('annotation') ?? element).textContent.trim().slice(0, 60);

  const { scrollWidth, clientWidth } = document.documentElement;
  if (scrollWidth > clientWidth) faults.push(`scrolls sideways: ${scrollWidth}px`);
  // In Arabic, what sticks out on the right is lost without making the page scroll.
  for (const result of all('output')) {
    const { left, right } = box(result);
    if (left < -1 || right > clientWidth + 1) faults.push(`result cut off: ${name(result)}`);
  }
  for (const error of all('.katex-error')) faults.push(`bad TeX: ${name(error)}`);

  for (const formula of all('.katex')) {
    const frame = box(formula.closest('.equation, td, th, p, li, main'));
    const pieces = all('.katex-html > *', formula).map(box);
    const outside = pieces.some(
      ({ left, right }) => left < frame.left - 2 || right > frame.right + 2,
    );
    if (outside && !formula.closest('.scrolls')) faults.push(`formula too wide: ${name(formula)}`);
  }

  for (const drawing of all('svg.drawing')) {
    const frame = box(drawing);
    const labels = all('text', drawing);
    // A label's box has its line's leading around the letters.
    const ink = (label) => {
      const { left, right, top, bottom, width, height } = box(label);
      const [x, y] = /rotate/.test(label.getAttribute('transform'))
        ? [width * 0.27, 1]
        : [1, height * 0.27];
      return { left: left + x, right: right - x, top: top + y, bottom: bottom - y };
    };
    labels.forEach((label, index) => {
      const a = ink(label);
      if (
        a.left < frame.left - 1 ||
        a.right > frame.right + 1 ||
        a.top < frame.top - 1 ||
        a.bottom > frame.bottom + 1
      ) {
        faults.push(`label cut off: ${name(label)}`);
      }
      for (const other of labels.slice(index + 1)) {
        const b = ink(other);
        if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom) {
          faults.push(`labels overlap: ${name(label)} / ${name(other)}`);
        }
      }
    });
  }

  // Two isolates with only an operator between them are read right to left: 30 × 60 becomes 60 × 30.
  for (const isolate of all('.ltr, .tex, .katex')) {
    if (getComputedStyle(isolate.parentElement).direction !== 'rtl') continue;
    let between = '';
    let next = isolate.nextSibling;
    for (; next && next.nodeType !== Node.ELEMENT_NODE; next = next.nextSibling) {
      if (next.nodeType === Node.TEXT_NODE) between += next.data;
    }
    if (
      next?.matches('.ltr, .tex, .katex') &&
      /^\s*[×=+−<>≤≥≈/–-]/.test(between + name(next)) &&
      !/[ء-ي،]/.test(between)
    ) {
      faults.push(`one expression in two pieces: ${name(isolate)}${between}${name(next)}`);
    }
  }
  if (/\bNaN\b|\bundefined\b|\[object /.test(document.body.innerText))
    faults.push('shows NaN or undefined');
  for (const shape of document.querySelectorAll('svg.drawing, .chart-plot')) {
    if (/NaN|Infinity/.test(shape.innerHTML)) faults.push('draws NaN');
  }
  return faults;
}

export const layoutFaults = (page) => page.evaluate(findFaults);

/** Opens every fold and every step of every worked example. */
export function unfold(page) {
  return page.evaluate(() => {
    for (const fold of document.querySelectorAll('main details')) fold.open = true;
    for (const button of document.querySelectorAll('[data-unfold="all"]')) button.click();
  });
}
