/** The actions of §6-1-1, mixed so that their order gives nothing away. */
export const ACTION_KINDS = {
  dead: 'direct',
  heat: 'indirect',
  wind: 'direct',
  live: 'direct',
  settlement: 'indirect',
  snow: 'direct',
  shrinkage: 'indirect',
  prestress: 'indirect',
  dynamic: 'direct',
  cracking: 'indirect',
  quake: 'direct',
} as const;

export type Action = keyof typeof ACTION_KINDS;
export type ActionKind = (typeof ACTION_KINDS)[Action];
