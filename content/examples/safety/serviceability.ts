import { solve } from '#core/calc/index.ts';
import { allowableStress } from '#core/safety/allowable-stress.ts';
import { crackedSection } from '#core/safety/cracked-section.ts';

export const windy = solve(allowableStress, { basic: 10.5, wind: 1.5, imposed: 0, allowable: 10 });
export const beam = solve(crackedSection, {
  check: 'stress',
  width: 300,
  depth: 540,
  steel: 1570,
  moment: 110,
});
