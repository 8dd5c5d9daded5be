import { aci, beamPaper, message, valueOf, type Working } from '../calc/index.ts';
import type { Message } from '../calc/message.ts';
import type { Source } from '../calc/source.ts';
import type { Quantity } from '../calc/units.ts';
import { item, nodeName } from './beam.ts';
import {
  hasAciLive,
  hasAciSpans,
  hasCloseSpans,
  hasLightFactoredLive,
  hasLightLive,
  spanDifferenceFormula,
} from './coefficient-rules.ts';
import { factoredLoad } from './factored-load.ts';

/** One condition of validity. Its name is `beam-coefficients.<id>`, and its reason `….<id>.why`. */
export interface Verdict {
  readonly id: string;
  readonly source: Source;
  readonly met: boolean;
  /** False for a figure that is only shown, or that bears on the shears alone. */
  readonly decides: boolean;
  /** The ratio that it limits, at its worst. */
  readonly measure?: Quantity;
}

export interface Layout {
  readonly spans: readonly number[];
  /** Unfactored, in kN/m. */
  readonly dead: number;
  readonly live: number;
  readonly uniform: boolean;
  readonly prismatic: boolean;
}

const key = (id: string): string => `beam-coefficients.${id}`;

/** The Syrian conditions always apply. ACI's decide the moments only when those are ACI's. */
export function checkConditions(layout: Layout, aciMoments: boolean, work: Working): Verdict[] {
  const { spans, dead: G, live: P, uniform, prismatic } = layout;
  const [syrian, american] = [beamPaper('4'), aci('6.5.1')];
  const reason = (id: string, source: Source, node = ''): Parameters<Working['check']>[2] => ({
    id: node ? `${id}-${node}` : id,
    key: key(node ? `${id}.at` : id),
    params: node ? { node } : undefined,
    source,
  });
  const pairs = spans.slice(1).map((length, index) => {
    const both = [item(spans, index), length];
    return { node: nodeName(index + 1), long: Math.max(...both), short: Math.min(...both) };
  });
  const label = (name: string): Message => message(`beam.${name}`);

  const close = pairs.map(({ node, ...lengths }) => {
    const d = work.apply(spanDifferenceFormula, lengths, { id: `difference-${node}` });
    return work.check(hasCloseSpans, { d }, reason('closeSpans', syrian, node));
  });
  const light = work.check(hasLightLive, { P, G }, reason('lightLive', syrian));
  const g = factoredLoad(G, 0, work, 'g_u', 'dead', label('dead'));
  const p = factoredLoad(0, P, work, 'p_u', 'live', label('live'));
  const factored = work.check(hasLightFactoredLive, { p, g }, reason('factoredLive', syrian));
  const aciSpans = pairs.map(({ node, ...lengths }) =>
    work.check(hasAciSpans, lengths, reason('aciSpans', american, node)),
  );
  const aciLive = work.check(hasAciLive, { P, G }, reason('aciLive', american));

  const widest = Math.max(
    ...pairs.map(({ long, short }) => valueOf(spanDifferenceFormula, { long, short })),
  );
  const ratio = (value: number): Quantity => ({ value, unit: '' });
  const excess = Math.max(...pairs.map(({ long, short }) => 100 * (long / short - 1)));
  const verdicts: Verdict[] = [
    { id: 'uniform', source: syrian, met: uniform, decides: true },
    {
      id: 'closeSpans',
      source: syrian,
      met: close.every(Boolean),
      decides: true,
      measure: { value: widest, unit: '%' },
    },
    { id: 'lightLive', source: syrian, met: light, decides: true, measure: ratio(P / G) },
    { id: 'factoredLive', source: syrian, met: factored, decides: false, measure: ratio(p / g) },
    {
      id: 'aciSpans',
      source: american,
      met: aciSpans.every(Boolean),
      decides: aciMoments,
      measure: { value: excess, unit: '%' },
    },
    { id: 'aciLive', source: american, met: aciLive, decides: aciMoments, measure: ratio(P / G) },
    { id: 'aciPrismatic', source: american, met: prismatic, decides: aciMoments },
  ];
  for (const { id, met, decides, source } of verdicts) {
    if (met || (id === 'factoredLive' && !light)) continue;
    const kind = decides ? 'notMet' : source === american ? 'shearOnly' : 'factoredOnly';
    work.warn(key(kind), { condition: message(key(id)) });
  }
  return verdicts;
}
