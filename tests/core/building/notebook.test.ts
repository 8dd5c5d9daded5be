import { texts } from '#components/building/texts.ts';
import { renderTex } from '#components/kit/render-tex.ts';
import { stepTex } from '#components/kit/step-tex.ts';
import { beamSection } from '#core/building/beam.ts';
import { changesBetween, rankedRequirements } from '#core/building/changes.ts';
import { columnSection } from '#core/building/column.ts';
import { examples } from '#core/building/examples.ts';
import { columnsOf } from '#core/building/grid.ts';
import { buildingInputs } from '#core/building/inputs.ts';
import { Notebook, sections, statusOf } from '#core/building/notebook.ts';
import { shareSection } from '#core/building/share.ts';
import { lessons } from '#src/course/map.ts';
import { translator } from '#src/i18n/translate.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  anyBuildings,
  blockedIn,
  building,
  findingsOf,
  reportOf,
  usualBuildings,
} from './support.ts';

const t = translator('en', texts);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const same = (a, b) => expect(Math.abs(a - b)).toBeLessThanOrEqual(1e-9 * Math.abs(b));
const WALL_ONWARDS = ['share', 'combinations', 'wall', 'ductility', 'footing'];

test('the columns and walls bring to the ground all the load that is applied', () => {
  fc.assert(
    fc.property(usualBuildings, (given) => {
      const values = { ...given, occupancy: 'office-rooms' };
      const notebook = new Notebook();
      const dataOf = (section, changes) =>
        notebook.outcome(section, { ...values, ...changes }).data;
      const supports = [
        ...columnsOf(values, values.walls).map(([columnX, columnY]) =>
          dataOf(columnSection, { columnX, columnY }),
        ),
        ...values.walls.map((_, index) => dataOf(shareSection, { wall: index + 1 })),
      ];
      const found = findingsOf(reportOf(values));
      const area = values.baysX * values.bayX * values.baysY * values.bayY;
      same(sum(supports.map(({ dead }) => dead)), found.totalWeight);
      same(
        sum(supports.map(({ live }) => live)),
        area * (found.roofLive + (values.storeys - 1) * 2),
      );
      same(sum(supports.map(({ snow }) => snow)), area * found.snow);
    }),
    { numRuns: 25 },
  );
});

test('the floors’ forces and the walls’ shares add up to the lateral load', () => {
  fc.assert(
    fc.property(usualBuildings, (values) => {
      const report = reportOf(values);
      const { forces, moment } = report.get('earthquake').data;
      same(sum(forces.map(({ force }) => force)), values.baseShear);
      same(sum(forces.map(({ force, level }) => force * level)), moment);
      for (const direction of new Set(values.walls.map((wall) => wall.direction))) {
        const walls = values.walls.flatMap((wall, index) =>
          wall.direction === direction
            ? new Notebook().outcome(shareSection, { ...values, wall: index + 1 }).data
            : [],
        );
        same(sum(walls.map(({ earthquake }) => earthquake.shear)), values.baseShear);
        same(
          sum(walls.map(({ wind }) => wind.moment)),
          report.get('wind').data[direction].outputs.overturning,
        );
      }
    }),
    { numRuns: 25 },
  );
});

test('the beam lines of one direction carry the whole floor', () => {
  fc.assert(
    fc.property(usualBuildings, (given) => {
      const values = { ...given, beamDirection: 'x', storeys: 3, occupancy: 'school-rooms' };
      const lines = Array.from(
        { length: values.baysY + 1 },
        (_, line) =>
          new Notebook().outcome(beamSection, { ...values, beamLine: line + 1 }).data.beam,
      );
      same(sum(lines.map(({ live }) => live[0])), 1.7 * 3 * values.baysY * values.bayY);
    }),
    { numRuns: 15 },
  );
});

test('any building is worked, or blocked with a reason, in words that the page has', () => {
  const slugs = lessons.map(({ slug }) => slug);
  const reached = new Set();
  fc.assert(
    fc.property(anyBuildings, (values) => {
      for (const [id, { sheet, block }] of reportOf(building(values))) {
        if (block) {
          expect(t(block.reason)).not.toBe(t('building.noValue'));
          continue;
        }
        reached.add(id);
        const steps = sheet.parts.flatMap((part) => part.steps);
        const labelled = [...sheet.findings, ...sheet.requirements, ...steps];
        for (const text of [
          ...labelled.flatMap(({ label, rowLabel }) => [label, rowLabel ?? label]),
          ...sheet.warnings,
          ...sheet.verdicts,
          ...sheet.parts.map(({ title }) => title),
        ])
          t(text);
        expect(sheet.findings.filter(({ value }) => !Number.isFinite(value))).toEqual([]);
        expect(sheet.parts.filter(({ lesson }) => !slugs.includes(lesson))).toEqual([]);
        expect(sheet.verdicts).not.toEqual([]);
      }
    }),
    { numRuns: 200 },
  );
  expect(reached.size).toBe(sections.length);
});

test('every step of an example can be typeset', () => {
  const steps = [...reportOf(examples.flats).values()].flatMap(({ sheet }) =>
    sheet.parts.flatMap((part) => part.steps),
  );
  for (const { pieces } of steps.map(stepTex))
    expect(renderTex(pieces.join(''))).toContain('katex');
});

test('every input is read by a section', () => {
  expect(new Set(sections.flatMap(({ reads }) => reads))).toEqual(
    new Set(Object.keys(buildingInputs)),
  );
});

test.each([
  ['climate', ['joints']],
  ['kc', ['creep']],
  ['allowable', ['footing']],
  ['station', ['wind', ...WALL_ONWARDS]],
  ['walls.2.thickness', ['weight', 'earthquake', ...WALL_ONWARDS]],
])('a bad %s blocks only what depends on it', (path, blocked) => {
  expect(blockedIn(reportOf(examples.flats, [{ path, reason: { key: 'input.empty' } }]))).toEqual(
    blocked,
  );
});

test.each([
  [{ beamLine: 5 }, 'offGrid', ['beam']],
  [{ columnX: 3 }, 'inWall', ['column', 'creep']],
  [{ wall: 9 }, 'noSuchWall', WALL_ONWARDS],
  [{ walls: [] }, 'noWalls', WALL_ONWARDS],
  [{ walls: [{ from: 5, bays: 2 }] }, 'pastEdge', ['weight', 'earthquake', ...WALL_ONWARDS]],
  [{ walls: [{ bays: 2 }, { from: 2 }] }, 'overlap', ['weight', 'earthquake', ...WALL_ONWARDS]],
])('%j does not fit the building', (given, key, blocked) => {
  const report = reportOf(building(given));
  expect(blockedIn(report)).toEqual(blocked);
  expect(report.get(blocked.at(-1)).block.reason.key).toBe(`building.fault.${key}`);
});

test('a wall too long for its calculator blocks its own sections, and says how long it is', () => {
  const report = reportOf(building({ walls: [{ bays: 5 }] }));
  expect(blockedIn(report)).toEqual(['wall', 'ductility']);
  expect(t(report.get('wall').block.reason)).toMatch(/22.500.mm/);
});

test('a change works again only the sections that depend on it, and lists what moved', () => {
  const notebook = new Notebook();
  const before = reportOf(examples.flats, [], notebook);
  const after = reportOf({ ...examples.flats, allowable: 150 }, [], notebook);
  expect([...after.keys()].filter((id) => after.get(id) !== before.get(id))).toEqual(['footing']);
  const { statuses, numbers } = changesBetween(before, after);
  expect(statuses).toEqual([{ section: 'footing', from: 'passed', to: 'failed' }]);
  expect(numbers.map(({ from, finding }) => [finding.name, from, finding.value])).toEqual([
    ['stressLimit', 500, 300],
  ]);
});

test('an overturning footing is a failure that governs, not a blocked section', () => {
  const report = reportOf(building({ overhang: 0, footingWidth: 1 }));
  expect(report.get('footing').sheet.verdicts[0].key).toBe('building.verdict.overturns');
  expect(rankedRequirements(report)[0]).toMatchObject({
    label: { key: 'building.check.soilSeismic' },
    passed: false,
  });
});

test('snow replaces the roof’s live load where it is more, and stays apart in an earthquake', () => {
  const found = findingsOf(reportOf(examples.school));
  same(found.columnLive, 26 * (2.25 + 2 * 3));
  same(found.heaviestAxial, 1.1 * (1.35 * found.wallDead + 26 * (1 + 2 * 3) + 0.2 * 26 * 2.25));
});

test('wind enters only the reader’s own combination, and never with the earthquake', () => {
  const calm = reportOf(building({ baseShear: 100 })).get('combinations');
  expect(calm.sheet.warnings.map(({ key }) => key)).toEqual(['building.warn.windExceeds']);
  for (const id of ['wall', 'footing'])
    expect(statusOf(reportOf(building({ baseShear: 100 })).get(id))).toBe('caution');
  const report = reportOf(
    building({ baseShear: 100, windCombinations: [{ dead: 0.9, live: 0, wind: 2 }] }),
  );
  const { wallDead, wallWindMoment } = findingsOf(report);
  const { cases } = report.get('combinations').data;
  expect(cases.slice(0, -1)).toEqual(calm.data.cases);
  expect(cases.at(-1)).toMatchObject({
    family: 'own',
    axial: 0.9 * wallDead,
    moment: 2 * wallWindMoment,
  });
});

test('walls off centre, or in one direction only, are warned of', () => {
  const { warnings } = reportOf(building({ walls: [{ line: 1 }] })).get('share').sheet;
  expect(warnings.map(({ key }) => key)).toEqual([
    'building.warn.torsion',
    'building.warn.oneDirection',
  ]);
});
