import { allowableStress } from './allowable-stress.ts';
import { combinations } from './combinations.ts';
import { crackedSection } from './cracked-section.ts';
import { directionCombination } from './direction-combination.ts';
import { existingBuilding } from './existing-building.ts';
import { footing } from './footing.ts';
import { limitState } from './limit-state.ts';
import { loadTest } from './load-test.ts';
import { memberStiffness } from './member-stiffness.ts';
import { strengthFactor } from './strength-factor.ts';
import { crackedSway } from './cracked-sway.ts';

export const safetyCalculators = [
  limitState,
  combinations,
  strengthFactor,
  footing,
  crackedSection,
  allowableStress,
  directionCombination,
  memberStiffness,
  crackedSway,
  loadTest,
  existingBuilding,
];
