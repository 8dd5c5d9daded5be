import { layers } from '../actions/layers.ts';
import { occupancyLoad } from '../actions/occupancy.ts';
import { snow } from '../actions/snow.ts';
import { joins } from './rules.ts';
import { section } from './section.ts';

/** The loads on a square metre of a typical floor and of the flat roof, in kN/m². */
export const loadsSection = section({
  id: 'loads',
  reads: [
    'floorLayers',
    'floorKind',
    'partitions',
    'roofLayers',
    'occupancy',
    'roofUse',
    'altitude',
  ],
  needs: {},
  run(inputs, _, sheet) {
    const floor = sheet.use(
      layers,
      { layers: inputs.floorLayers, floor: inputs.floorKind },
      'floorLayers',
    );
    sheet
      .begin('partitions', layers.lesson)
      .apply(joins.floorDead, { gd: floor.outputs.designLoad, gp: inputs.partitions });
    const floorDead = sheet.report('floorDead');
    sheet.use(occupancyLoad, { occupancy: inputs.occupancy }, 'floorLive');
    const floorLive = sheet.report('floorLive', undefined, 'p');
    const roof = sheet.use(layers, { layers: inputs.roofLayers, floor: 'roof' }, 'roofLayers');
    const roofDead = sheet.report('roofDead', undefined, 'g_r');
    sheet.use(occupancyLoad, { occupancy: inputs.roofUse, typicalFloor: floorLive }, 'roofLive');
    const roofLive = sheet.report('roofLive', undefined, 'p_r');
    sheet.use(snow, { altitude: inputs.altitude, slope: 0 });
    const snowLoad = sheet.report('snow', undefined, 'P_s');
    sheet.conclude(snowLoad > roofLive ? 'snowGoverns' : 'roofLiveGoverns');
    const residential = inputs.occupancy === 'home-rooms';
    return { floorDead, floorLive, roofDead, roofLive, snow: snowLoad, residential, floor, roof };
  },
});
