import type { Figure } from '#core/problems/figure.ts';

export interface FigureProps<Kind extends Figure['kind']> {
  readonly figure: Extract<Figure, { kind: Kind }>;
}
