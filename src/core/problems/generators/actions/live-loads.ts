import { liveLoadReduction, reductionTable } from '../../../actions/live-load-reduction.ts';
import { occupancyLoad } from '../../../actions/occupancy.ts';
import { lineLoadFormula, partition } from '../../../actions/partition.ts';
import { numberAt } from '../../../calc/index.ts';
import { generator } from '../../generator.ts';
import { isClearOf } from '../../random.ts';
import { CITIES } from '../settings.ts';

const columnLiveLoad = generator({
  id: 'column-live-load',
  lesson: 'actions/live-loads',
  draw: (random) => ({
    place: random.pick(CITIES),
    levels: random.between(7, 13),
    across: random.between(3.5, 6, 0.5),
    along: random.between(3, 5, 0.5),
    roofLive: random.pick([1, 2]),
    floorLive: random.pick([2, 2.5, 3]),
  }),
  units: { across: 'm', along: 'm', roofLive: 'kN/m2', floorLive: 'kN/m2' },
  figure: ({ across, along }) => ({ kind: 'grid', across, along, carrier: 'column' }),
  work(sheet, { levels, across, along, roofLive, floorLive }) {
    sheet.tables.add(reductionTable);
    const lowest = numberAt(reductionTable, 'lower', 'factor');
    sheet.solve(
      liveLoadReduction,
      { levels, roofLive, floorLive, area: across * along },
      {
        ask: { unreducedLive: 'unreduced-live-load', reducedLive: 'reduced-live-load' },
        slips: {
          'roof-counted-twice': [
            'unreduced-live-load',
            (right, input) => right + input('A') * floorLive,
          ],
          'not-reduced': ['reduction-factor-sum', () => levels - 1],
          'one-factor-for-all': ['reduction-factor-sum', () => lowest * (levels - 1)],
        },
      },
    );
  },
});

const publicColumn = generator({
  id: 'public-building-live-load',
  lesson: 'actions/live-loads',
  draw: (random) => ({
    place: random.pick(CITIES),
    use: random.pick(['hotel-rooms', 'hospital-rooms', 'office-rooms', 'home-rooms']),
    levels: random.pick([3, 4, 7, 8, 9, 10]),
    area: random.between(14, 30, 2),
    roofLive: 1,
  }),
  units: { area: 'm2', roofLive: 'kN/m2' },
  figure: ({ levels }) => ({ kind: 'building', storeys: levels, action: 'live' }),
  work(sheet, { use, levels, area, roofLive }) {
    sheet.tables.add(reductionTable);
    const floorLive = sheet.ask('floorLive', sheet.solve(occupancyLoad, { occupancy: use }).load, {
      tex: 'p',
    });
    const inputs = { levels, area, floorLive, roofLive, residential: use === 'home-rooms' };
    const onlyTests = { until: inputs.residential ? 'height' : 'use' };
    sheet.decide('mayReduce', sheet.solve(liveLoadReduction, inputs, onlyTests).reduced);
    const residential = inputs.residential || sheet.errs('reduced-outside-homes');
    const plan = { skip: ['use', 'height', 'live-load-saving'] };
    sheet.ask(
      'footingLive',
      sheet.solve(liveLoadReduction, { ...inputs, residential }, plan).total,
      { tex: 'N_P' },
    );
  },
});

const partitionLoad = generator({
  id: 'partition-load',
  lesson: 'actions/live-loads',
  draw: (random) => ({
    place: random.pick(CITIES),
    thickness: random.between(7, 16),
    unitWeight: random.between(10, 16),
    height: random.between(2.8, 3.6, 0.2),
    live: random.pick([4, 5, 7.5, 8, 10]),
  }),
  accept: ({ thickness, unitWeight }) => isClearOf((thickness * unitWeight) / 100, 1.5),
  units: { thickness: 'cm', unitWeight: 'kN/m3', height: 'm', live: 'kN/m2' },
  work(sheet, { thickness, unitWeight, height, live }) {
    const inputs = { thickness: thickness / 100, unitWeight, height, live };
    const { faceWeight, negligible } = sheet.solve(partition, inputs, {
      ask: { faceWeight: 'partition-face-weight' },
      skip: [lineLoadFormula.id],
    });
    sheet.decide('mayNeglect', negligible);
    sheet.ask('wallLoad', sheet.apply(lineLoadFormula, { gw: faceWeight, h: height }));
  },
});

export const liveLoadProblems = [columnLiveLoad, publicColumn, partitionLoad];
