import { valueOf } from '../calc/index.ts';
import { along, columnsOf, GRID, wallLength } from './grid.ts';
import { loadsSection } from './loads.ts';
import { joins } from './rules.ts';
import { section } from './section.ts';
import { concreteWeight, FRAME, takeDownDead } from './take-down.ts';

/** The dead load of the whole building above its footings. */
export const weightSection = section({
  id: 'weight',
  reads: [...GRID, ...FRAME, 'columnWidth', 'columnDepth', 'walls'],
  needs: { loads: loadsSection },
  run(inputs, { loads }, sheet) {
    const { storeyHeight: hs, walls } = inputs;
    const [x, y] = [along(inputs, 'x'), along(inputs, 'y')];
    const work = sheet.begin('weight', 'actions/overview');
    work.apply(joins.area, { a: x.length, b: y.length });
    const area = sheet.report('planArea');
    const beams = work.apply(joins.beamSum, {
      l: [(y.bays + 1) * x.length, (x.bays + 1) * y.length],
    });
    const gamma = concreteWeight(work);
    const Gc = work.apply(joins.columnWeight, {
      gamma,
      b: inputs.columnWidth,
      h: inputs.columnDepth,
      hs,
    });
    const Gw = walls.map((wall) =>
      valueOf(joins.wallWeight, { gamma, t: wall.thickness, L: wallLength(inputs, wall), hs }),
    );
    const own = work.apply(joins.supports, { nc: columnsOf(inputs, walls).length, Gc, Gw });
    const weight = takeDownDead(inputs, loads, { area, beams, own, gamma }, work);
    sheet.report('storeyWeight', 'floor');
    sheet.report('totalWeight');
    sheet.conclude('weight', {
      mean: { value: weight.dead / area / inputs.storeys, unit: 'kN/m2' },
    });
    const shares = {
      slabs: area * (loads.roofDead + (inputs.storeys - 1) * loads.floorDead),
      supports: own * inputs.storeys,
    };
    return {
      ...weight,
      shares: { ...shares, beams: Math.max(0, weight.dead - shares.slabs - shares.supports) },
    };
  },
});
