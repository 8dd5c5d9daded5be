import { scoreOf, unfinishedProblem } from '#components/practice/entries.ts';
import { isDueToday, masteryOf, memoriesOf } from '#components/practice/progress/memory.ts';
import { expect, test } from 'vitest';

const DAY = 86_400_000;
const start = new Date(2026, 0, 10, 12).getTime();
const history = (...entries) =>
  Object.fromEntries(
    entries.map(([day, score], seed) => [`a.${seed}`, { at: start + day * DAY, score }]),
  );
const memoryOn = async (day, ...entries) =>
  (await memoriesOf(history(...entries), start + day * DAY)).get('a');

test('a failure comes back within a day or two, and each success puts the review further off', async () => {
  const failed = await memoryOn(0, [0, 0]);
  const once = await memoryOn(0, [0, 1]);
  const twice = await memoryOn(4, [0, 1], [4, 1]);
  expect(isDueToday(failed, start + DAY)).toBe(true);
  expect(isDueToday(once, start)).toBe(false);
  expect(once.due).toBeGreaterThan(failed.due);
  expect(twice.due - 4 * DAY).toBeGreaterThan(once.due);
});

test('mastery is the latest score at first, and fades', async () => {
  expect((await memoryOn(0, [0, 0.8])).mastery).toBeCloseTo(0.8, 2);
  expect((await memoryOn(60, [0, 0.8])).mastery).toBeLessThan(0.7);
});

test('results from a clock that ran ahead, or at one instant, are still scheduled', async () => {
  expect((await memoryOn(0, [900, 1], [900, 1])).due).toBeLessThan(start + 30 * DAY);
});

test('what she has not tried counts against a lesson’s mastery', () => {
  const lesson = { problems: [{ id: 'a' }], questions: ['b'] };
  expect(masteryOf(lesson, new Map([['a', { mastery: 1 }]]))).toEqual({
    share: 0.75,
    tried: 1,
    count: 2,
  });
});

test('hints and wrong tries lower a score, and an opened solution earns nothing', () => {
  const parts = [
    { id: 'a', marks: 1 },
    { id: 'b', marks: 3 },
  ];
  expect(scoreOf(parts, { a: { end: 'earned' }, b: { end: 'shown' } })).toBe(0.25);
  expect(scoreOf(parts, { a: { end: 'earned', misses: 9 }, b: { end: 'earned', misses: 1 } })).toBe(
    0.63,
  );
});

test('only the problem last worked on is offered, and only if it is known and unfinished', () => {
  const work = { 'a.1': { x: { at: 1 } }, 'b.2': { x: { at: 2, end: 'earned' } } };
  expect([2, 1, undefined].map((size) => unfinishedProblem({ work }, () => size))).toEqual([
    'b.2',
    undefined,
    undefined,
  ]);
});
