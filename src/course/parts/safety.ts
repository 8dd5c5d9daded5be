import { lecture } from '../../core/calc/source.ts';

export default {
  'limit-states': lecture('6-4, 6-4-1'),
  'load-combinations': lecture('6-4-2, 6-4-3'),
  'strength-reduction': lecture('6-4-4'),
  'soil-pressure': lecture('6-4-5'),
  serviceability: lecture('6-5'),
  'seismic-principles': lecture('6-6'),
  modelling: lecture('6-7'),
  'existing-buildings': lecture('6-8'),
};
