import { stationTable, threeSecondGustFormula, zoneTable } from '../actions/wind-speed.ts';
import { baseShearFormula, overturningFormula } from '../actions/wind-resultants.ts';
import { wind } from '../actions/wind.ts';
import { message, valueOf, type SolutionOf } from '../calc/index.ts';
import { across, along, GRID } from './grid.ts';
import type { Direction } from './inputs.ts';
import { joins } from './rules.ts';
import { section } from './section.ts';
import { borrow } from './sheet.ts';
import { weightSection } from './weight.ts';

/** Wind blowing along x presses on the facade that runs along y, and the other way round. */
export const windSection = section({
  id: 'wind',
  reads: [...GRID, 'storeys', 'storeyHeight', 'windFrom', 'station', 'zone', 'site'],
  needs: {},
  run(inputs, _, sheet) {
    const { storeyHeight, site } = inputs;
    const work = sheet.begin('gust', wind.lesson);
    const height = work.apply(joins.height, { n: inputs.storeys, hs: storeyHeight });
    if (inputs.windFrom === 'zone') work.lookUp(zoneTable, inputs.zone, 'gust');
    else work.lookUp(stationTable, inputs.station, 'gust');
    const gust = sheet.report('gust');

    function blow(direction: Direction): SolutionOf<typeof wind> {
      const width = along(inputs, across(direction)).length;
      const solution = borrow(wind, { gust, height, width, site, storeyHeight });
      const steps = solution.steps.filter(({ id }) => id !== threeSecondGustFormula.id);
      sheet.include(solution, message(`building.part.wind.${direction}`), steps);
      sheet.report(`windShear.${direction}`, baseShearFormula.id);
      sheet.report(`windMoment.${direction}`, overturningFormula.id);
      return solution;
    }

    const [x, y] = [blow('x'), blow('y')];
    sheet.require(
      'staticMethod',
      [...x.steps, ...y.steps].every((step) => step.kind !== 'check' || step.passed),
    );
    const difference = x.outputs.baseShear - y.outputs.baseShear;
    sheet.conclude(`wind.${difference ? (difference > 0 ? 'x' : 'y') : 'equal'}`);
    return { x, y };
  },
});

/** The reader's base shear, spread over the floors in proportion to weight times height. */
export const earthquakeSection = section({
  id: 'earthquake',
  reads: ['storeys', 'storeyHeight', 'baseShear'],
  needs: { weight: weightSection },
  run({ storeys, storeyHeight, baseShear: V }, { weight }, sheet) {
    const floors = Array.from({ length: storeys }, (_, index) => ({
      G: index === storeys - 1 ? weight.roof : weight.floor,
      h: (index + 1) * storeyHeight,
    }));
    const work = sheet.begin('distribution', 'actions/other-actions');
    work.apply(joins.shearRatio, { V, G: weight.dead });
    sheet.report('shearRatio');
    const S1 = work.apply(joins.levelSum, { m: floors.map(({ G, h }) => G * h) });
    const S2 = work.apply(joins.squareSum, { m: floors.map(({ G, h }) => G * h ** 2) });
    work.apply(joins.storeyForce, { V, G: weight.roof, h: storeys * storeyHeight, S1 });
    sheet.report('roofForce');
    work.apply(joins.overturning, { V, S2, S1 });
    const moment = sheet.report('quakeMoment');
    sheet.conclude('earthquake', { level: { value: S2 / S1, unit: 'm' } });
    const forces = floors.map((floor) => ({
      level: floor.h,
      force: valueOf(joins.storeyForce, { V, S1, ...floor }),
    }));
    return { shear: V, moment, forces };
  },
});
