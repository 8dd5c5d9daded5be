import { liveLoadReduction, reductionTable } from '../../../actions/live-load-reduction.ts';
import { occupancyLoad } from '../../../actions/occupancy.ts';
import { generator } from '../../generator.ts';
import { columnForceFormula, stripLoadFormula } from '../../statics.ts';
import { drawFloor, FLOOR_UNITS, layersOf, tileWeight, weighFloor } from '../actions/floor.ts';
import { askEnvelope, askSpanLoads } from '../beams/patterns.ts';
import { factorForce } from '../safety/combinations.ts';
import { askStrengthFactor } from '../safety/strength-factor.ts';
import { CITIES } from '../settings.ts';

export const floorToBeam = generator({
  id: 'floor-to-beam',
  lesson: 'beams/pattern-loading',
  crossLesson: true,
  draw: (random) => ({
    place: random.pick(CITIES),
    use: random.pick(['school-rooms', 'hotel-rooms', 'hospital-rooms']),
    ...drawFloor(random),
    span: random.between(5, 6.5, 0.5),
    spacing: random.between(3, 4, 0.5),
  }),
  units: { ...FLOOR_UNITS, span: 'm', spacing: 'm' },
  quotes: () => ({ tileWeight }),
  figure: ({ span, spacing }) => ({ kind: 'grid', across: span, along: spacing, carrier: 'beam' }),
  work(sheet, given) {
    const { use, span, spacing: s } = given;
    const onBeam = (part: string, q: number, from: string, result: string): number =>
      sheet.ask(part, sheet.apply(stripLoadFormula, { q, s }, { symbols: { q: from, result } }));
    sheet.lesson = 'actions/dead-loads';
    const G = onBeam('beamDead', weighFloor(sheet, given), 'g', 'G');
    sheet.lesson = 'actions/live-loads';
    const P = onBeam('beamLive', sheet.solve(occupancyLoad, { occupancy: use }).load, 'p', 'P');
    sheet.lesson = 'safety/load-combinations';
    const [w, g] = askSpanLoads(sheet, G, P);
    sheet.lesson = 'beams/pattern-loading';
    askEnvelope(sheet, { lengths: [span, span], full: [w, w], bare: [g, g], redistribution: 0 });
  },
});

export const floorToColumn = generator({
  id: 'floor-to-column',
  lesson: 'safety/strength-reduction',
  crossLesson: true,
  draw: (random) => ({
    place: random.pick(CITIES),
    ...drawFloor(random),
    levels: random.between(7, 9),
    area: random.between(10, 16),
    live: 2,
    side: random.between(450, 550, 50),
    fc: random.pick([25, 30]),
  }),
  units: { ...FLOOR_UNITS, area: 'm2', live: 'kN/m2', side: 'mm', fc: 'MPa' },
  quotes: () => ({ tileWeight }),
  figure: (floor) => ({ kind: 'layers', layers: layersOf(floor) }),
  work(sheet, given) {
    const { levels, area, live, side, fc } = given;
    sheet.lesson = 'actions/dead-loads';
    const values = { n: levels, A: area, q: weighFloor(sheet, given) };
    const G = sheet.ask(
      'columnDead',
      sheet.apply(columnForceFormula, values, { symbols: { q: 'g', result: 'N_G' } }),
    );
    sheet.lesson = 'actions/live-loads';
    sheet.tables.add(reductionTable);
    const { total } = sheet.solve(
      liveLoadReduction,
      { levels, area, roofLive: live, floorLive: live },
      {
        ask: { footingLive: 'reduced-live-load' },
        slips: { 'not-reduced': ['reduction-factor-sum', () => levels - 1] },
        skip: ['unreduced-live-load', 'live-load-saving'],
      },
    );
    sheet.lesson = 'safety/load-combinations';
    const Nu = factorForce(sheet, G, total);
    sheet.lesson = 'safety/strength-reduction';
    askStrengthFactor(sheet, Nu, fc, side ** 2);
  },
});
