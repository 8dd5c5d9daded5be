/** The palette. Each action keeps its colour throughout the course. */
export type Tone =
  | 'dead'
  | 'live'
  | 'wind'
  | 'snow'
  | 'quake'
  | 'imposed'
  | 'ink'
  | 'muted'
  | 'accent'
  | 'good'
  | 'bad';
