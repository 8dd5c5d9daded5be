import { pose } from '#core/problems/generator.ts';
import { composePaper, copiesOf, minutesFor, nameOf, parseName } from '#core/problems/paper.ts';
import { parts } from '#src/course/map.ts';
import { expect, test } from 'vitest';
import { answersTo, seeds } from '../../support/problems.ts';

const all = parts.map(({ id }) => id);
const partsIn = (paper) =>
  new Set(
    paper.flatMap(({ source, seed }) =>
      pose(source, seed).parts.map(({ lesson }) => lesson.split('/')[0]),
    ),
  );

test.each(all)('a paper on %s asks of nothing else, and fits its time', (part) => {
  for (const seed of seeds(2)) {
    for (const minutes of [15, 30, 120]) {
      const paper = composePaper([part], minutes, seed);
      expect(partsIn(paper)).toEqual(new Set([part]));
      expect(minutesFor(paper)).toBeLessThanOrEqual(minutes);
    }
  }
});

test('two hours on the whole course cover every part and cross lessons', () => {
  for (const seed of seeds(2)) {
    const paper = composePaper(all, 120, seed);
    expect(partsIn(paper)).toEqual(new Set(all));
    expect(paper.some(({ source }) => source.crossLesson)).toBe(true);
    expect(minutesFor(paper)).toBeGreaterThanOrEqual(110);
    expect(paper.map(nameOf).map(parseName)).toEqual(paper);
  }
});

test.each([
  'wind-speed',
  'wind-speed.',
  'wind-speed.-1',
  'wind-speed.1.5',
  'nothing.1',
  `wind-speed.${'9'.repeat(20)}`,
])('%s names no problem', (name) => {
  expect(parseName(name)).toBeUndefined();
});

test('a hundred papers all have different answers, and fewer are the first of them', () => {
  const paper = ['slab-weight.1', 'wind-speed.2'].map(parseName);
  const first = (count) => [...copiesOf(paper).take(count)];
  const copies = first(100);
  const keys = copies.map((copy) =>
    JSON.stringify(copy.map(({ source, seed }) => answersTo(pose(source, seed)))),
  );
  expect(new Set(keys).size).toBe(100);
  expect(copies[0]).toEqual(paper);
  expect(first(3)).toEqual(copies.slice(0, 3));
});
