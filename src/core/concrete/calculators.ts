export const concreteCalculators = [];
