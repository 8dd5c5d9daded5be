import {
  analyseBeam,
  calculate,
  calculators,
  InputError,
  markProblem,
  momentCurvature,
} from '#core/index.ts';
import { expect, test } from 'vitest';
import { refusedField } from '../support/refusal.ts';

test('inputs left out take their defaults', () => {
  for (const { id, inputs } of calculators) {
    const defaults = Object.fromEntries(
      Object.entries(inputs).map(([name, spec]) => [name, spec.default]),
    );
    expect(calculate(id)).toEqual(calculate(id, defaults));
  }
});

test('a result is plain data, with nothing but outputs, steps and warnings', () => {
  const result = calculate('wind');
  expect(Object.keys(result)).toEqual(['outputs', 'steps', 'warnings']);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

test('a misspelt input, an unknown calculator and inputs that are no object are refused', () => {
  expect(refusedField('wind', { heigth: 30 })).toBe('heigth');
  expect(refusedField('wind', JSON.parse('{"__proto__": 1}'))).toBe('__proto__');
  expect(refusedField('constructor', {})).toBe('id');
  for (const inputs of [null, [], new Map([['height', 30]]), Promise.resolve({ height: 30 })])
    expect(refusedField('wind', inputs)).toBe('inputs');
});

test('an error names the field, the place in a list and the cause', () => {
  const run = () => calculate('layers', { layers: [{}, { thickness: -1 }] });
  expect(run).toThrow(InputError);
  expect(run).toThrow(expect.objectContaining({ field: 'layers', path: 'layers.1.thickness' }));
  expect(run).toThrow(/^layers\.1\.thickness: out of range \(min 0\.0001 m, max 5 m\)$/);
});

test('inputs may be an instance of a class, or have no prototype', () => {
  class Site {
    altitude = 800;
  }
  for (const inputs of [new Site(), Object.assign(Object.create(null), { altitude: 800 })])
    expect(calculate('snow', inputs).outputs.flatLoad).toBe(1);
});

test('changing a result changes no later one', () => {
  function deface(value) {
    for (const [name, inner] of Object.entries(value)) {
      if (typeof inner === 'object') deface(inner);
      else value[name] = 'changed';
    }
  }
  for (const { id } of calculators) {
    const before = JSON.stringify(calculate(id));
    deface(calculate(id));
    expect(JSON.stringify(calculate(id)), id).toBe(before);
  }
});

const wall = {
  length: 3000,
  thickness: 300,
  fc: 25,
  fy: 360,
  axial: 0,
  bars: [{ x: 50, area: 600 }],
};

test.each([
  ['height: not a number (got string)', () => calculate('wind', { height: '30' })],
  ['height: not a number (got NaN)', () => calculate('wind', { height: NaN })],
  ['sides: not a whole number', () => calculate('wind', { sides: 4.5 })],
  ['site: not one of exposed, normal, sheltered', () => calculate('wind', { site: 'open' })],
  ['pitch: unknown name; the names are altitude, slope', () => calculate('snow', { pitch: 3 })],
  ['inputs: not an object (got Map)', () => calculate('snow', new Map())],
  ['second: less than the first reading', () => calculate('load-test', { first: 2, second: 1 })],
  ['dead: out of range (min 0 kN/m², max 50 kN/m²)', () => calculate('load-path', { dead: -1 })],
  [
    'moment: the footing overturns; M/N is 3.33333 m and half its length is 1.5 m',
    () => calculate('footing', { axial: 300, moment: 1000, length: 3 }),
  ],
  ['dead: not a list (got number)', () => analyseBeam({ spans: [4, 4], dead: 10 })],
  [
    'dead: wrong number of items (min 2, max 2, got 1)',
    () => analyseBeam({ spans: [4, 4], dead: [1] }),
  ],
  ['ei.0: out of range (min 1e-9, max 1e+18)', () => analyseBeam({ spans: [4], ei: [0] })],
  [
    'points.0.at: not between 0 and the length of its span, 4 m',
    () => analyseBeam({ spans: [4], points: [{ span: 0, at: 5 }] }),
  ],
  [
    'points.0.span: no such span; the beam has 1',
    () => analyseBeam({ spans: [4], points: [{ span: 2, at: 1 }] }),
  ],
  ['fy: not a number (got undefined)', () => momentCurvature({ ...wall, fy: undefined })],
  [
    'typed.speed: unknown name; the names are designSpeed, dynamicPressure',
    () => markProblem('wind-speed', 1, { speed: '1' }),
  ],
])('says “%s”', (message, run) => {
  expect(run).toThrow(expect.objectContaining({ name: 'InputError', message }));
});

test('no result of the library is left to a getter', () => {
  for (const result of [calculate('continuous-beam'), momentCurvature(wall)]) {
    const properties = Object.values(Object.getOwnPropertyDescriptors(result));
    expect(properties.filter(({ get }) => get)).toEqual([]);
  }
});
