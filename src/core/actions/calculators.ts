import { constructionStage } from './construction-stage.ts';
import { dynamicFactor } from './dynamic-factor.ts';
import { expansionJoints } from './expansion-joints.ts';
import { lateralAction } from './lateral-action.ts';
import { layers } from './layers.ts';
import { liveLoadReduction } from './live-load-reduction.ts';
import { loadPath } from './load-path.ts';
import { occupancyLoad } from './occupancy.ts';
import { partition } from './partition.ts';
import { snowDepth } from './snow-depth.ts';
import { snow } from './snow.ts';
import { wind } from './wind.ts';

export const actionCalculators = [
  loadPath,
  layers,
  occupancyLoad,
  liveLoadReduction,
  partition,
  dynamicFactor,
  wind,
  snow,
  snowDepth,
  expansionJoints,
  constructionStage,
  lateralAction,
];
