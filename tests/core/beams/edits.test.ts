import { withValue } from '#components/kit/paths.ts';
import * as edits from '#components/widgets/beams/edits.ts';
import { expect, test } from 'vitest';

/** Spans of 5, 6 and 4 m, with loads 2, 9 and 15 m from the left end. */
function edited(edit, ...args) {
  const editor = {
    values: {
      spans: [{ length: 5 }, { length: 6 }, { length: 4 }],
      points: [2, 4, 4].map((at, index) => ({ span: index + 1, at })),
    },
    update(changes) {
      for (const [path, value] of Object.entries(changes)) {
        this.values = withValue(this.values, path, value);
      }
    },
    arrange(name, order) {
      const items = order.map((entry) => this.values[name][entry] ?? entry);
      this.values = { ...this.values, [name]: items };
    },
  };
  edits[edit](editor, ...args);
  const { spans, points } = editor.values;
  return [
    spans.map(({ length }) => length),
    points.map(({ span, at }) => `${span}@${at}`).join(' '),
  ];
}

test.each([
  ['moveNode', [1, 1.1], [1.1, 9.9, 4], '2@0.9 2@7.9 3@4'],
  ['moveNode', [2, 8.3], [5, 3.3, 6.7], '1@2 3@0.7 3@6.7'],
  ['addSupport', [1], [5, 3, 3, 4], '1@2 3@1 4@4'],
  ['removeSupport', [1], [11, 4], '1@2 1@9 2@4'],
  ['addSpan', [], [5, 6, 4, 4], '1@2 2@4 3@4'],
  ['removeSpan', [1], [5, 4], '1@2 2@4'],
  ['movePoint', [0, 11.1], [5, 6, 4], '3@0.1 2@4 3@4'],
  ['movePoint', [1, 5], [5, 6, 4], '1@2 2@0 3@4'],
])('%s %j leaves the other loads where they stood', (edit, args, spans, points) => {
  expect(edited(edit, ...args)).toEqual([spans, points]);
});
