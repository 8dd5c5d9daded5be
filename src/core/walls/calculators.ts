export const wallCalculators = [];
