/** The parts of a loaded member's strain, in the order that they are stacked. */
export const STRAIN_BANDS = [
  { part: 'elastic', key: 'eurocode-creep.elasticBand', tone: 'dead' },
  { part: 'creep', key: 'eurocode-creep.creepBand', tone: 'imposed' },
  { part: 'shrinkage', key: 'eurocode-creep.shrinkageBand', tone: 'wind' },
] as const;
