import { GROUPS, SECTION_CONTROLS } from '#components/building/controls.ts';
import { nearestEdge, planScale, toggleWall } from '#components/building/plan.ts';
import { texts } from '#components/building/texts.ts';
import { widgets } from '#components/building/widgets.ts';
import { buildingInputs } from '#core/building/inputs.ts';
import { registry } from '#core/registry.ts';
import { translator } from '#src/i18n/translate.ts';
import { expect, test } from 'vitest';

test('every calculator can be added as a cell', () => {
  expect([...widgets.keys()].sort()).toEqual(registry.map(({ id }) => id).sort());
});

test('every input has one control, and all its words', () => {
  const placed = [...Object.values(GROUPS), ...Object.values(SECTION_CONTROLS)].flat();
  expect(placed.sort()).toEqual(Object.keys(buildingInputs).sort());
  const keysOf = ({ key, item = {}, options = [], optionKey }) => [
    key,
    ...Object.values(item).flatMap(keysOf),
    ...options.map((option) => `${optionKey}.${option}`),
  ];
  const t = translator('ar', texts);
  expect(
    Object.values(buildingInputs)
      .flatMap(keysOf)
      .filter((key) => !t.has(key)),
  ).toEqual([]);
});

test('a tap finds the nearest bay of a grid line', () => {
  const grid = { baysX: 4, baysY: 2, bayX: 4, bayY: 8 };
  const scale = planScale(grid, [0, 0, 160, 160]);
  expect(nearestEdge(grid, scale.lines([60, 83]))).toEqual({ direction: 'x', line: 2, from: 2 });
  expect(nearestEdge(grid, scale.lines([168, 20]))).toEqual({ direction: 'y', line: 5, from: 2 });
});

test('a tap builds a bay, joins the walls on either side of it, or cuts it out again', () => {
  const wall = (from, bays) => ({ direction: 'x', line: 2, from, bays, thickness: 200 });
  const tap = (walls, from) => toggleWall(walls, { direction: 'x', line: 2, from }, 200);
  expect(tap([wall(1, 1)], 3)).toEqual([wall(1, 1), wall(3, 1)]);
  expect(tap([wall(1, 1), wall(3, 1)], 2)).toEqual([wall(1, 3)]);
  expect(tap([wall(1, 3)], 2)).toEqual([wall(1, 1), wall(3, 1)]);
  expect(tap([wall(1, 1)], 1)).toEqual([]);
});
