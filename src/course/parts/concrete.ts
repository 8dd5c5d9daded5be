import { lecture } from '../../core/calc/source.ts';

export default {
  'elastic-properties': lecture('6-2'),
  'thermal-strain': lecture('6-3 … 6-3-1'),
  shrinkage: lecture('6-3-2'),
  creep: lecture('6-3-3'),
};
