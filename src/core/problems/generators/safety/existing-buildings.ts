import { solve } from '../../../calc/index.ts';
import { existingBuilding } from '../../../safety/existing-building.ts';
import { loadTest } from '../../../safety/load-test.ts';
import { generator } from '../../generator.ts';
import { isClearOf } from '../../random.ts';
import { CITIES } from '../settings.ts';
import { factored } from './factoring.ts';

type Test = Readonly<
  Record<'span' | 'depth' | 'dead' | 'live' | 'first' | 'second' | 'residual', number>
>;

const testInputs = ({ span, depth, dead, live, first, second, residual }: Test): Test => ({
  span: span * 1000,
  depth,
  dead,
  live,
  first,
  second,
  residual,
});

const testedFloor = generator({
  id: 'load-test-verdict',
  lesson: 'safety/existing-buildings',
  draw: (random) => ({
    place: random.pick(CITIES),
    span: random.between(4.5, 6.5, 0.5),
    depth: random.between(180, 300, 20),
    dead: random.between(7, 10, 0.5),
    live: random.pick([2, 3, 4, 5]),
    first: random.between(0.8, 2, 0.2),
    second: random.between(5, 13, 0.5),
    residual: random.between(0.6, 3.6, 0.2),
  }),
  accept(given) {
    const { maxDeflection, limit, recovery, requiredRecovery } = solve(
      loadTest,
      testInputs(given),
    ).outputs;
    return (
      isClearOf(maxDeflection, limit) &&
      isClearOf(recovery, requiredRecovery) &&
      recovery > 0.55 * maxDeflection
    );
  },
  units: {
    span: 'm',
    depth: 'mm',
    dead: 'kN/m2',
    live: 'kN/m2',
    first: 'mm',
    second: 'mm',
    residual: 'mm',
  },
  work(sheet, given) {
    const { verdict } = sheet.solve(loadTest, testInputs(given), {
      ask: {
        testLoad: 'test-load',
        testDeflection: 'test-deflection',
        deflectionLimit: 'test-deflection-limit',
        recovery: 'test-recovery',
      },
      hold: { recovery: ['load-test.stiff'] },
      slips: {
        'design-load-for-test': ['test-load', () => factored(given.dead, given.live)],
        'first-reading-ignored': ['test-deflection', () => given.second],
        'residual-for-recovery': ['test-recovery', () => given.residual],
      },
    });
    const options: string[] = ['stiff', 'recovered', 'repeatable'];
    sheet.choose('testVerdict', options, verdict);
  },
});

const oldBuilding = generator({
  id: 'existing-base-shear',
  lesson: 'safety/existing-buildings',
  draw: (random) => ({
    place: random.pick(['aleppo', 'latakia', 'hama', 'idlib']),
    fc: random.pick([15.5, 16, 17, 17.5, 19, 20, 22]),
    baseShear: random.between(1200, 3600, 100),
  }),
  units: { fc: 'MPa', baseShear: 'kN' },
  figure: () => ({ kind: 'building', storeys: 5, action: 'quake' }),
  work(sheet, { fc, baseShear }) {
    sheet.solve(
      existingBuilding,
      { fc, baseShear },
      {
        ask: { shearFactor: 'existing-building-factors', reducedShear: 'existing-building-shear' },
        slips: {
          'divided-by-factor': ['existing-building-shear', (_, input) => baseShear / input('k')],
        },
      },
    );
  },
});

export const existingBuildingProblems = [testedFloor, oldBuilding];
