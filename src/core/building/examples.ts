import type { Given } from '../calc/input.ts';
import { validate } from '../calc/validate.ts';
import { buildingInputs, type Building } from './inputs.ts';

const building = (given: Given<typeof buildingInputs>): Building => validate(buildingInputs, given);

/** Made-up buildings to start from. Their base shears, seismic factors and soils are illustrations, not code values. */
export const examples = {
  flats: building({ climate: 'dry' }),
  school: building({
    station: 'slunfeh', site: 'exposed', altitude: 1300, climate: 'humid', occupancy: 'school-rooms', roofUse: 'roof-flat',
    storeys: 3, storeyHeight: 3.6, baysX: 8, baysY: 2, bayX: 4, bayY: 6.5, partitions: 1, fc: 20,
    beamWidth: 300, beamDrop: 450, columnWidth: 350, columnDepth: 500,
    walls: [
      { direction: 'x', line: 1, from: 2, thickness: 200 },
      { direction: 'x', line: 1, from: 7, thickness: 200 },
      { direction: 'x', line: 3, from: 2, thickness: 200 },
      { direction: 'x', line: 3, from: 7, thickness: 200 },
      { direction: 'y', line: 1, from: 1, thickness: 200 },
      { direction: 'y', line: 9, from: 2, thickness: 200 },
    ],
    beamDirection: 'y', beamLine: 4, columnX: 5, columnY: 2, kc: 1.45, baseShear: 900, ca: 0.3, liveShare: 'assembly',
    overhang: 1.6, footingWidth: 2.2, footingDepth: 0.8, allowable: 300,
  }),
  offices: building({
    windFrom: 'zone', zone: 'second', site: 'exposed', altitude: 20, climate: 'humid', occupancy: 'office-rooms', roofUse: 'roof-flat',
    storeys: 14, storeyHeight: 3.4, baysX: 4, baysY: 4, bayX: 5.5, bayY: 5, floorKind: 'services', partitions: 1, fc: 30, fy: 400,
    beamWidth: 300, beamDrop: 400, columnWidth: 600, columnDepth: 700,
    walls: [
      { direction: 'x', line: 2, from: 2, bays: 2, thickness: 300 },
      { direction: 'x', line: 4, from: 2, bays: 2, thickness: 300 },
      { direction: 'y', line: 1, from: 2, bays: 2, thickness: 300 },
      { direction: 'y', line: 5, from: 2, bays: 2, thickness: 300 },
    ],
    beamLine: 3, columnX: 3, columnY: 3, columnSteel: 1.5, kc: 1.45, baseShear: 3600, ca: 0.3, boundaryLength: 1200,
    overhang: 2, footingWidth: 5, footingDepth: 1.6, allowable: 350,
  }),
};

export type Example = keyof typeof examples;
