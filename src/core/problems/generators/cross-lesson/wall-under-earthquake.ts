import { solve } from '../../../calc/index.ts';
import { combinations } from '../../../safety/combinations.ts';
import * as rules from '../../../walls/code-rules.ts';
import { chooseArrangement } from '../../../walls/reinforcement.ts';
import { note } from '../../figure.ts';
import { generator } from '../../generator.ts';
import { isClearOf } from '../../random.ts';
import { askHeaviest, drawQuake } from '../safety/combinations.ts';
import { askAxialShare, drawWall, maxAxialOf, WALL_UNITS } from '../walls/reinforcement.ts';

export const wallUnderQuake = generator({
  id: 'wall-under-earthquake',
  lesson: 'walls/reinforcement',
  crossLesson: true,
  draw: (random) => ({
    ...drawWall(random),
    dead: random.between(1500, 5000, 100),
    live: random.between(500, 1200, 100),
    seismic: random.between(200, 800, 100),
    ...drawQuake(random),
    moment: random.between(1500, 9000, 250),
    balanced: random.between(0.7, 1.6, 0.1),
  }),
  accept(given) {
    const { dead, live, seismic, ca, importance, rho, moment, balanced, length } = given;
    const Nu = solve(combinations, { dead, live, seismic, ca, importance, rho, snow: 0 }).outputs
      .seismicMax;
    const [share, e] = [Nu / maxAxialOf(given), moment / Nu];
    const isLikely =
      Math.abs((1000 * balanced) / length - 0.33) < 0.04 &&
      live < 0.4 * dead &&
      e < 1.35 * balanced;
    return (
      isLikely &&
      isClearOf(e, balanced) &&
      isClearOf(share, 0.5) &&
      share > 0.25 &&
      share < (e > balanced ? 0.45 : 0.75)
    );
  },
  units: { ...WALL_UNITS, dead: 'kN', live: 'kN', seismic: 'kN', moment: 'kN.m', balanced: 'm' },
  figure: ({ length, thickness, moment, balanced }) => ({
    kind: 'wall',
    length,
    thickness,
    notes: [note('M_u', moment, 'kN.m'), note('e_b', balanced, 'm')],
  }),
  work(sheet, given) {
    sheet.lesson = 'safety/load-combinations';
    const Nu = askHeaviest(sheet, given);
    sheet.lesson = 'walls/reinforcement';
    const r = askAxialShare(sheet, given, Nu);
    const e = sheet.ask(
      'eccentricity',
      sheet.apply(rules.eccentricityFormula, { Mu: given.moment, Nu }),
    );
    sheet.choose(
      'arrangement',
      ['uniform', 'compression', 'bending'],
      chooseArrangement(e, given.balanced, r, sheet),
    );
  },
});
