import { wallPaper } from '../../core/calc/source.ts';

export default {
  materials: wallPaper('2'),
  'moment-curvature': wallPaper('3'),
  ductility: wallPaper('1, 3'),
  reinforcement: wallPaper('4'),
  'parameter-studies': wallPaper('5 … 9'),
};
