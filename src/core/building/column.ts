import { lecture, message } from '../calc/index.ts';
import { creep, creepsLinearly } from '../concrete/creep.ts';
import { notionalThickness } from '../concrete/notional-thickness.ts';
import { gravityCombinationFor } from '../safety/gravity-combination.ts';
import { strengthFactor, strengthFactorTable } from '../safety/strength-factor.ts';
import {
  factoredAxial,
  isAllowed,
  maxAxialFormula,
  steelAreaFormula,
} from '../walls/code-rules.ts';
import { GRID, reach } from './grid.ts';
import { loadsSection } from './loads.ts';
import { joins } from './rules.ts';
import { section } from './section.ts';
import { concreteWeight, FRAME, takeDownDead, takeDownVariable } from './take-down.ts';

const SIZE = ['columnWidth', 'columnDepth', 'fc'] as const;

/** One column under gravity alone. */
export const columnSection = section({
  id: 'column',
  reads: [...GRID, ...FRAME, ...SIZE, 'fy', 'columnX', 'columnY', 'columnSteel'],
  needs: { loads: loadsSection },
  run(inputs, { loads }, sheet) {
    const { columnWidth: b, columnDepth: h, storeyHeight: hs, fc, fy } = inputs;
    const sides = { a: reach(inputs, 'x', inputs.columnX), b: reach(inputs, 'y', inputs.columnY) };
    let work = sheet.begin('deadTakeDown', 'actions/overview');
    work.apply(joins.area, sides);
    const area = sheet.report('columnArea');
    const beams = work.apply(joins.beamSum, { l: [sides.a, sides.b] });
    const gamma = concreteWeight(work);
    const own = work.apply(joins.columnWeight, { gamma, b, h, hs }, { symbols: { result: 'G_s' } });
    const weight = takeDownDead(inputs, loads, { area, beams, own, gamma }, work);
    sheet.report('columnDead');
    const imposed = takeDownVariable(inputs.storeys, loads, area, sheet);
    sheet.report('columnLive');

    work = sheet.begin('factored', 'safety/load-combinations');
    work.apply(gravityCombinationFor(factoredAxial), { G: weight.dead, P: imposed.variable });
    const Nu = sheet.report('columnFactored');
    work = sheet.begin('columnLimit', strengthFactor.lesson);
    const Ag = work.apply(joins.sectionArea, { b, h }, { symbols: { result: 'A_g' } });
    const As = work.apply(steelAreaFormula, { rho: inputs.columnSteel, Ag });
    work.lookUp(strengthFactorTable, 'compression', 'omega');
    const omega = sheet.report('axialOmega');
    work.apply(maxAxialFormula, { omega, fc, Ag, As, fy });
    const Nmax = sheet.report('columnLimit');
    const reason = { key: 'building.check.column', source: maxAxialFormula.source };
    sheet.require('column', work.check(isAllowed, { Nu, Nmax }, reason), Nu / Nmax);
    sheet.use(strengthFactor, { action: 'eccentric', axial: Nu, fc, area: Ag }, 'eccentric');
    sheet.report('eccentricOmega');
    sheet.conclude(imposed.reduced ? 'reduced' : 'notReduced');
    return { ...weight, ...imposed, sectionArea: Ag };
  },
});

/** Strain is linear in stress, so the mean stress over the height gives the sum of the storeys' shortenings. */
export const creepSection = section({
  id: 'creep',
  reads: [...SIZE, 'storeys', 'storeyHeight', 'kc', 'ka', 'kb', 'kd', 'kt'],
  needs: { column: columnSection },
  run(
    { columnWidth: width, columnDepth: depth, storeys: n, storeyHeight: hs, ...rest },
    { column },
    sheet,
  ) {
    sheet.use(notionalThickness, { shape: 'rectangle', width, depth });
    sheet.report('notionalSize');
    const work = sheet.begin('sustained', creep.lesson);
    const Ac = column.sectionArea;
    const foot = work.apply(joins.stress, { G: column.dead, Ac }, { id: 'foot' });
    const reason = { key: 'building.check.creep', source: lecture('6-3-3') };
    sheet.require('creep', work.check(creepsLinearly, { s: foot, fc: rest.fc }, reason));
    const H = work.apply(joins.height, { n, hs });
    const G = work.apply(joins.meanDead, { Gr: column.roof, G: column.dead });
    work.apply(
      joins.stress,
      { G, Ac },
      { label: message('building.result.meanStress'), symbols: { G: 'G_m' } },
    );
    const stress = sheet.report('meanStress');
    const solution = sheet.use(creep, { ...rest, stress, length: 1000 * H });
    sheet.report('creepCoefficient', 'creep-coefficient');
    sheet.report('shortening');
    sheet.conclude('creep', {
      creep: { value: solution.outputs.creepStrain * 1000 * H, unit: 'mm' },
    });
    return solution;
  },
});
