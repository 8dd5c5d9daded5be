import { buildingInputs, MAX_BAYS } from '#core/building/inputs.ts';
import { Notebook, sections } from '#core/building/notebook.ts';
import { validate } from '#core/calc/validate.ts';
import fc from 'fast-check';

export const building = (given) => validate(buildingInputs, given);

export function reportOf(values, faults = [], notebook = new Notebook()) {
  return new Map(sections.map((one) => [one.id, notebook.outcome(one, values, faults)]));
}

export const findingsOf = (report) =>
  Object.fromEntries(
    [...report.values()]
      .flatMap(({ sheet }) => sheet?.findings ?? [])
      .map(({ name, value }) => [name, value]),
  );

export const blockedIn = (report) =>
  [...report].filter(([, outcome]) => outcome.block).map(([id]) => id);

function valueFor(spec, wild) {
  if (spec.kind === 'choice') return fc.constantFrom(...spec.options);
  if (spec.kind === 'flag') return fc.boolean();
  if (spec.kind === 'list')
    return fc.array(recordFor(spec.item, wild), {
      minLength: spec.min,
      maxLength: Math.min(spec.max, 5),
    });
  const between = (min, max) =>
    spec.whole
      ? fc.integer({ min, max })
      : fc
          .integer({ min: 0, max: 1000 })
          .map((step) => Math.min(max, min + ((max - min) * step) / 1000));
  const usual = between(spec.slider[0], spec.slider[1]);
  return wild
    ? fc.oneof(
        { arbitrary: usual, weight: 4 },
        between(spec.min, spec.max),
        fc.constantFrom(spec.min, spec.max),
      )
    : usual;
}

const recordFor = (specs, wild) =>
  fc.record(
    Object.fromEntries(Object.entries(specs).map(([name, spec]) => [name, valueFor(spec, wild)])),
    { noNullPrototype: true },
  );

/** Folds the walls and the chosen members onto the grid. Walls may still meet, and a column may fall in one. */
function fitted(values) {
  const bays = { x: values.baysX, y: values.baysY };
  const lines = (direction) => bays[direction === 'x' ? 'y' : 'x'] + 1;
  const wrap = (number, most) => ((number - 1) % most) + 1;
  const walls = values.walls
    .map((wall) => {
      const from = wrap(wall.from, bays[wall.direction]);
      const most = Math.min(bays[wall.direction] + 1 - from, wall.bays === MAX_BAYS ? MAX_BAYS : 2);
      return {
        ...wall,
        line: wrap(wall.line, lines(wall.direction)),
        from,
        bays: wrap(wall.bays, most),
      };
    })
    .filter(
      (wall, index, all) =>
        all.findIndex(
          ({ direction, line }) => direction === wall.direction && line === wall.line,
        ) === index,
    );
  return {
    ...values,
    walls,
    wall: wrap(values.wall, walls.length || 1),
    beamLine: wrap(values.beamLine, lines(values.beamDirection)),
    columnX: wrap(values.columnX, bays.x + 1),
    columnY: wrap(values.columnY, bays.y + 1),
  };
}

/** Within the sliders' ranges. */
export const usualBuildings = recordFor(buildingInputs, false).map(fitted);
/** Anything that the fields allow, the ends of their ranges included. */
export const anyBuildings = fc.oneof(
  { arbitrary: recordFor(buildingInputs, true).map(fitted), weight: 5 },
  recordFor(buildingInputs, true),
);
