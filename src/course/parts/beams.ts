import { beamPaper } from '../../core/calc/source.ts';

export default {
  'three-moment': beamPaper('3'),
  'pattern-loading': beamPaper('3'),
  redistribution: beamPaper('3'),
  'code-coefficients': beamPaper('4'),
  comparison: beamPaper('5 … 7'),
};
