import {
  blockLengthFormula,
  expansionJoints,
  jointCountFormula,
} from '../actions/expansion-joints.ts';
import { message } from '../calc/index.ts';
import { along, GRID } from './grid.ts';
import type { Direction } from './inputs.ts';
import { section } from './section.ts';

export const jointsSection = section({
  id: 'joints',
  reads: [...GRID, 'climate'],
  needs: {},
  run(inputs, _, sheet) {
    function divide(direction: Direction): { length: number; blocks: number } {
      const { length } = along(inputs, direction);
      const { outputs } = sheet.use(
        expansionJoints,
        { length, climate: inputs.climate },
        `joints.${direction}`,
      );
      sheet.report(`joints.${direction}`, jointCountFormula.id);
      sheet.report(`block.${direction}`, blockLengthFormula.id);
      return { length, blocks: outputs.blocks };
    }
    const [x, y] = [divide('x'), divide('y')];
    const blocks = x.blocks * y.blocks;
    sheet.conclude(blocks > 1 ? 'joints' : 'noJoints', { blocks });
    if (blocks > 1) sheet.warn(message('building.warn.oneBlock'));
    return { x, y };
  },
});
