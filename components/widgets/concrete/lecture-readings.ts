import { solve } from '#core/calc/index.ts';
import { eurocodeCreep } from '#core/concrete/eurocode-creep.ts';
import { CLIMATES, lectureColumn } from '#core/concrete/lecture-column.ts';

/** The lecture's column at each humidity: its printed results, and the same column as Eurocode inputs. */
export const lectureReadings = CLIMATES.map((climate) => {
  const { humidity, printed } = lectureColumn[climate];
  return { ...printed, inputs: solve(eurocodeCreep, { humidity }).inputs };
});
