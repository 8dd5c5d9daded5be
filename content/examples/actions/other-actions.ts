import { expansionJoints } from '#core/actions/expansion-joints.ts';
import { solve } from '#core/calc/index.ts';

export const desert = solve(expansionJoints, { length: 84, climate: 'dry' });
export const coast = solve(expansionJoints, { length: 84, climate: 'humid' });
