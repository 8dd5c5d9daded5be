import { numberAt, solve, valueOf } from '../../../calc/index.ts';
import { footing, soilFactorTable } from '../../../safety/footing.ts';
import { maxStressFormula } from '../../../safety/soil-pressure.ts';
import { generator, type Generator } from '../../generator.ts';
import { isClearOf } from '../../random.ts';
import type { Plan } from '../../sheet.ts';
import { CITIES } from '../settings.ts';

type Footing = Readonly<Record<'axial' | 'moment' | 'length' | 'width' | 'allowable', number>>;

const footingInputs = ({ axial, moment, length, width, allowable }: Footing): Footing => ({
  axial,
  moment,
  length,
  width,
  allowable,
});

/** `from` and `to` bound the eccentricity as a share of the length. */
function footingProblem(id: string, from: number, to: number, ask: Plan['ask']): Generator {
  return generator({
    id,
    lesson: 'safety/soil-pressure',
    draw: (random) => ({
      place: random.pick(CITIES),
      axial: random.between(800, 2000, 100),
      moment: random.between(100, 1400, 20),
      length: random.between(2.4, 3.6, 0.2),
      width: random.between(1.6, 2.4, 0.2),
      allowable: random.between(150, 300, 25),
    }),
    accept(given) {
      const share = given.moment / given.axial / given.length;
      if (share < from || share > to || given.width >= given.length) return false;
      const { maxStress, minStress, limit } = solve(footing, footingInputs(given)).outputs;
      const use = maxStress / limit;
      return (
        isClearOf(use, 1) && use > 0.6 && use < 1.3 && isClearOf(minStress / maxStress, 0.47, 0.53)
      );
    },
    units: { axial: 'kN', moment: 'kN.m', length: 'm', width: 'm', allowable: 'kN/m2 soil' },
    figure: ({ length, width, axial, moment }) => ({
      kind: 'footing',
      length,
      width,
      axial,
      moment,
    }),
    work(sheet, given) {
      const { axial, moment, length: L, width } = given;
      const [low, high] = (['near-uniform', 'linear'] as const).map((row) =>
        numberAt(soilFactorTable, row, 'factor'),
      );
      const linear = (): number =>
        valueOf(maxStressFormula, { s: axial / (L * width), e: moment / axial, L });
      const { accepted } = sheet.solve(footing, footingInputs(given), {
        ask,
        slips: {
          'moment-ignored': ['footing-max-stress', (_, input) => input('s')],
          'soil-in-tension': ['footing-uplift-stress', linear],
          'other-soil-factor': [
            soilFactorTable.id,
            (right) => (right === low ? high : low) ?? right,
          ],
          'allowable-not-raised': [soilFactorTable.id, () => 1],
        },
      });
      sheet.decide('soilIsSafe', accepted);
    },
  });
}

const inKern = footingProblem('footing-in-kern', 0.025, 0.1, {
  eccentricity: 'footing-eccentricity',
  maxStress: 'footing-max-stress',
  minStress: 'footing-min-stress',
  soilLimit: 'footing-limit',
});

const lifting = footingProblem('footing-lifting', 0.25, 0.32, {
  eccentricity: 'footing-eccentricity',
  contactLength: 'footing-contact-length',
  maxStress: ['footing-uplift-stress', 'footing-max-stress'],
  soilLimit: 'footing-limit',
});

export const footingProblems = [inKern, lifting];
