import { item } from '../beams/beam.ts';
import { message, valueOf } from '../calc/index.ts';
import { grossInertiaFormula } from '../safety/member-stiffness.ts';
import { across, along, GRID, wallLength, wallTributaries } from './grid.ts';
import type { PlacedWall } from './inputs.ts';
import { earthquakeSection, windSection } from './lateral.ts';
import { loadsSection } from './loads.ts';
import { joins } from './rules.ts';
import { section } from './section.ts';
import { concreteWeight, FRAME, takeDownDead, takeDownVariable } from './take-down.ts';

/** Past this share of the plan's width, the notebook warns that it has left torsion out. It is no code limit. */
const NOTICEABLE_OFFSET = 0.05;

/** What reaches the foot of one wall: its floors' weight, and its part of each lateral action. Unfactored. */
export const shareSection = section({
  id: 'share',
  reads: [...GRID, ...FRAME, 'walls', 'wall'],
  needs: { loads: loadsSection, wind: windSection, earthquake: earthquakeSection },
  run(inputs, { loads, wind, earthquake }, sheet) {
    const { walls } = inputs;
    const wall = item(walls, inputs.wall - 1);
    const length = wallLength(inputs, wall);
    const sizeOf = (one: PlacedWall): { b: number; h: number } => ({
      b: one.thickness,
      h: 1000 * wallLength(inputs, one),
    });
    const parallel = walls.filter(({ direction }) => direction === wall.direction);
    const all = parallel.map((one) => valueOf(grossInertiaFormula, sizeOf(one)));

    let work = sheet.begin('stiffness', 'safety/modelling');
    const I = work.apply(grossInertiaFormula, sizeOf(wall), {
      label: message('building.q.inertia'),
      symbols: { result: 'I_w', b: 't', h: 'L_w' },
    });
    const total = work.apply(joins.inertiaSum, { I: all });
    work.apply(joins.share, { I, total });
    const k = sheet.report('share');
    const part = (
      name: string,
      letter: string,
      V: number,
      M: number,
    ): { shear: number; moment: number } => {
      const as = (result: string, symbol: string): Parameters<typeof work.apply>[2] => ({
        label: message(`building.result.${result}`),
        symbols: { result: `${symbol}_${letter}` },
      });
      work.apply(joins.wallShear, { k, V }, as(`${name}Shear`, 'V'));
      const shear = sheet.report(`${name}Shear`);
      work.apply(joins.wallMoment, { k, M }, as(`${name}Moment`, 'M'));
      return { shear, moment: sheet.report(`${name}Moment`) };
    };
    const blown = wind[wall.direction].outputs;
    const quake = part('wallQuake', 'E', earthquake.shear, earthquake.moment);
    const gale = part('wallWind', 'W', blown.baseShear, blown.overturning);

    work = sheet.begin('deadTakeDown', 'actions/overview');
    const pieces = wallTributaries(inputs, walls, wall);
    const area = work.apply(joins.areaSum, { A: pieces.map((piece) => piece.area) });
    const beams = work.apply(joins.beamSum, { l: pieces.map((piece) => piece.beams) });
    const gamma = concreteWeight(work);
    const own = work.apply(
      joins.wallWeight,
      { gamma, t: wall.thickness, L: length, hs: inputs.storeyHeight },
      { symbols: { result: 'G_s' } },
    );
    const { dead } = takeDownDead(inputs, loads, { area, beams, own, gamma }, work);
    sheet.report('wallDead');
    const imposed = takeDownVariable(inputs.storeys, loads, area, sheet);
    sheet.report('wallLive');

    const shares = all.map((one) => valueOf(joins.share, { I: one, total }));
    const { bay, length: width } = along(inputs, across(wall.direction));
    const centre = parallel.reduce(
      (sum, { line }, index) => sum + (line - 1) * bay * item(shares, index),
      0,
    );
    const offset = Math.abs(centre - width / 2);
    if (offset > NOTICEABLE_OFFSET * width)
      sheet.warn(message('building.warn.torsion', { offset: { value: offset, unit: 'm' } }));
    if (parallel.length === walls.length) sheet.warn(message('building.warn.oneDirection'));
    sheet.conclude('share', {
      number: inputs.wall,
      share: { value: 100 * k, unit: '%' },
      direction: wall.direction,
    });
    return {
      ...imposed,
      number: inputs.wall,
      dead,
      length,
      thickness: wall.thickness,
      earthquake: quake,
      wind: gale,
      shares: parallel.map((one, index) => ({
        number: walls.indexOf(one) + 1,
        share: item(shares, index),
      })),
    };
  },
});
