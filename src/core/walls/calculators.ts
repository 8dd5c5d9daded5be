import { wallBending } from './bending.ts';
import { wallDuctility } from './ductility.ts';
import { wallReinforcement } from './reinforcement.ts';
import { wallMaterials } from './specimens.ts';
import { wallStudy } from './study.ts';
import { wallSway } from './sway.ts';

export const wallCalculators = [
  wallMaterials,
  wallBending,
  wallDuctility,
  wallSway,
  wallReinforcement,
  wallStudy,
];
