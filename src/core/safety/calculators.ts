export const safetyCalculators = [];
