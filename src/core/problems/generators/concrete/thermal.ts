import { expansionTable, thermal } from '../../../concrete/thermal.ts';
import { note } from '../../figure.ts';
import { generator } from '../../generator.ts';
import { isClearOf } from '../../random.ts';
import { CITIES } from '../settings.ts';

const freeMovement = generator({
  id: 'thermal-movement',
  lesson: 'concrete/thermal-strain',
  draw: (random) => ({
    place: random.pick(['palmyra', 'deir-ez-zor', 'aleppo', 'hama']),
    length: random.between(20, 45, 5),
    cast: random.between(10, 20, 2),
    hottest: random.between(38, 48, 2),
  }),
  units: { length: 'm', cast: '°C', hottest: '°C' },
  figure: ({ length, cast, hottest }) => ({
    kind: 'tie',
    length,
    held: false,
    notes: [note('T_1', cast, '°C'), note('T_2', hottest, '°C')],
  }),
  work(sheet, { length, cast, hottest }) {
    const expansion = sheet.lookUp(expansionTable, 'unknown', 'expansion');
    const temperatureChange = sheet.errs('temperature-for-change') ? hottest : hottest - cast;
    sheet.solve(
      thermal,
      { expansion, temperatureChange, length: length * 1000 },
      {
        ask: { thermalStrain: 'thermal-strain', movement: 'thermal-movement' },
      },
    );
  },
});

const restrainedBeam = generator({
  id: 'thermal-restraint',
  lesson: 'concrete/thermal-strain',
  draw: (random) => ({
    place: random.pick(CITIES),
    length: random.between(8, 16, 2),
    drop: random.between(8, 28, 2),
    modulus: random.between(12000, 20000, 1000),
    tensile: random.pick([2, 2.5, 3]),
  }),
  accept: ({ drop, modulus, tensile }) => isClearOf(drop * modulus * 1e-5, tensile),
  units: { length: 'm', drop: '°C', modulus: 'MPa', tensile: 'MPa' },
  figure: ({ length, drop }) => ({
    kind: 'tie',
    length,
    held: true,
    notes: [note('\\Delta T', -drop, '°C')],
  }),
  work(sheet, { length, drop, modulus, tensile }) {
    const expansion = sheet.lookUp(expansionTable, 'unknown', 'expansion');
    const inputs = {
      expansion,
      temperatureChange: -drop,
      length: length * 1000,
      modulus,
      tensileStrength: tensile,
    };
    const { state } = sheet.solve(thermal, inputs, {
      ask: { thermalStress: 'thermal-stress' },
      skip: ['thermal-movement'],
    });
    sheet.decide('cracks', state === 'cracked');
  },
});

export const thermalProblems = [freeMovement, restrainedBeam];
