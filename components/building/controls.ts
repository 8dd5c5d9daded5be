import type { Building, InputName } from '#core/building/inputs.ts';

/** The inputs that describe the building, by tab. */
export const GROUPS = {
  shape: ['storeys', 'storeyHeight', 'baysX', 'bayX', 'baysY', 'bayY'],
  site: ['windFrom', 'station', 'zone', 'site', 'altitude', 'climate'],
  floor: ['occupancy', 'floorKind', 'partitions', 'floorLayers'],
  roof: ['roofUse', 'roofLayers'],
  members: ['fc', 'fy', 'beamWidth', 'beamDrop', 'columnWidth', 'columnDepth'],
  walls: ['walls'],
} satisfies Record<string, InputName[]>;

/** The choices that are made where they are used, by section. */
export const SECTION_CONTROLS: Readonly<Record<string, readonly InputName[]>> = {
  beam: ['beamDirection', 'beamLine'],
  column: ['columnX', 'columnY', 'columnSteel'],
  creep: ['kc', 'ka', 'kb', 'kd', 'kt'],
  earthquake: ['baseShear'],
  share: ['wall'],
  combinations: ['ca', 'importance', 'rho', 'liveShare', 'snowShare', 'windCombinations'],
  wall: ['webSteel', 'boundaryLength'],
  footing: ['overhang', 'footingWidth', 'footingDepth', 'allowable'],
};

/** Of the station and the zone, only the chosen one counts. */
export function inUse(names: readonly InputName[], { windFrom }: Building): InputName[] {
  return names.filter((name) => name !== (windFrom === 'zone' ? 'station' : 'zone'));
}
