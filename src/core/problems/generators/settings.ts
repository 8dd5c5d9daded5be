/** Where problems are set. Each is the message `place.<id>`. Generators draw from this list, so it is frozen. */
export const CITIES = [
  'damascus',
  'aleppo',
  'homs',
  'hama',
  'latakia',
  'tartus',
  'daraa',
  'deir-ez-zor',
] as const;
