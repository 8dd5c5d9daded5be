/** The column of the lecture's creep example, in mm, MPa and days. Its mix and age give the readings. */
export const lectureColumn = {
  side: 600,
  length: 6000,
  stress: 8.5,
  fc: 28,
  loadingAge: 40,
  daysLoaded: 3 * 365,
  /** The two climates (%), their readings of k_c, and the results as the lecture rounds them. */
  humid: {
    humidity: 90,
    kc: 1.45,
    printed: { coefficient: 1.05, totalStrain: 0.0007, shortening: 4.2 },
  },
  dry: {
    humidity: 55,
    kc: 2.5,
    printed: { coefficient: 1.81, totalStrain: 0.00096, shortening: 5.76 },
  },
} as const;

export const CLIMATES = ['humid', 'dry'] as const;
