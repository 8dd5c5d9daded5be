import { lateralAction } from '../actions/lateral-action.ts';
import { message } from '../calc/index.ts';
import { combinations } from '../safety/combinations.ts';
import { gravityCombinationFor } from '../safety/gravity-combination.ts';
import { liveShareTable, snowShareTable } from '../safety/seismic-combinations.ts';
import { factoredAxial } from '../walls/code-rules.ts';
import { combine, greatest, stepOf, type LoadCase } from './combine.ts';
import { section } from './section.ts';
import { shareSection } from './share.ts';

/** Factored actions at the wall's foot. Wind enters only the reader's own combinations, and never with an earthquake. */
export const combinationsSection = section({
  id: 'combinations',
  reads: ['ca', 'importance', 'rho', 'liveShare', 'snowShare', 'windCombinations'],
  needs: { wall: shareSection },
  run({ ca, importance, rho, liveShare, snowShare, windCombinations: own }, { wall }, sheet) {
    const { dead, live, snow, earthquake, wind } = wall;
    const work = sheet.begin('factored', combinations.lesson);
    work.apply(gravityCombinationFor({ ...factoredAxial, tex: 'N_1' }), {
      G: dead,
      P: wall.variable,
    });
    const gravity: LoadCase = {
      number: 1,
      family: 'gravity',
      axial: sheet.report('gravityAxial'),
      moment: 0,
      shear: 0,
    };
    const f1 = work.lookUp(liveShareTable, liveShare, 'f1');
    const f2 = work.lookUp(snowShareTable, snowShare, 'f2');
    const factors = { ca, importance, rho, f1, f2 };
    const { cases, write } = combine(
      { ...factors, own },
      {
        axial: { dead, live, snow },
        moment: { seismic: earthquake.moment, wind: wind.moment },
        shear: { seismic: earthquake.shear, wind: wind.shear },
      },
    );
    const seismic = cases.filter(({ family }) => family === 'seismic');
    const windy = cases.filter(({ family }) => family === 'own');
    const heaviest = greatest(seismic, ({ axial }) => axial);
    const lightest = greatest(seismic, ({ axial }) => -axial);
    write('axial', cases, sheet);
    sheet.report('heaviestAxial', stepOf(heaviest));
    sheet.report('lightestAxial', stepOf(lightest));
    for (const effect of ['moment', 'shear'] as const) {
      write(effect, [heaviest, ...windy], sheet);
      sheet.report(
        `factored.${effect}`,
        stepOf(greatest([heaviest, ...windy], (one) => one[effect])),
      );
    }

    const windLeftOut =
      !windy.length && (wind.moment > heaviest.moment || wind.shear > heaviest.shear);
    if (windy.length) {
      const worst = greatest(windy, ({ moment }) => moment);
      sheet.use(lateralAction, { wind: worst.shear, seismic: heaviest.shear });
      sheet.conclude(worst.moment > heaviest.moment ? 'windGoverns' : 'quakeGoverns');
    } else {
      sheet.conclude('noWindFactor');
      if (windLeftOut) sheet.warn(message('building.warn.windExceeds'));
    }
    return {
      cases: [gravity, ...cases],
      extremes: [gravity, heaviest, lightest, ...windy],
      heaviest,
      factors,
      windLeftOut,
    };
  },
});
