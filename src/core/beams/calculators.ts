export const beamCalculators = [];
