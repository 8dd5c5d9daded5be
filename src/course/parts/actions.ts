import { lecture } from '../../core/calc/source.ts';

export default {
  overview: lecture('6-1-1'),
  'dead-loads': lecture('6-1-2'),
  'live-loads': lecture('6-1-3'),
  'dynamic-loads': lecture('6-1-4'),
  wind: lecture('6-1-5'),
  snow: lecture('6-1-6'),
  'other-actions': lecture('6-1-7 … 6-1-9'),
};
