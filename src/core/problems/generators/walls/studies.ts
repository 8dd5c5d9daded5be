import { generator } from '../../generator.ts';
import { curvatureByDepthFormula } from '../../statics.ts';
import { CITIES } from '../settings.ts';
import { askDuctility } from './curvature.ts';

const loadedWalls = generator({
  id: 'axial-load-and-ductility',
  lesson: 'walls/parameter-studies',
  draw: (random) => ({
    place: random.pick(CITIES),
    edge: 0.004,
    light: random.between(300, 500, 25),
    heavy: random.between(800, 1300, 50),
    yielding: random.between(0.0011, 0.0013, 0.0001),
  }),
  units: { light: 'mm', heavy: 'mm', yielding: '1/m' },
  work(sheet, { edge, light, heavy, yielding }) {
    const ultimate = (c: number): number =>
      sheet.apply(curvatureByDepthFormula, { ec: edge, c }, { symbols: { result: '\\varphi_u' } });
    askDuctility(sheet, 'lightDuctility', sheet.ask('lightCurvature', ultimate(light)), yielding);
    askDuctility(sheet, 'heavyDuctility', ultimate(heavy), yielding);
  },
});

export const studyProblems = [loadedWalls];
