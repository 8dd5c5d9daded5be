import { mechanics, message, variable, type Working } from '../calc/index.ts';
import type { Analysis } from './analysis.ts';
import { isCantilever, isSupport, item, nodeName, spanName } from './beam.ts';
import { atNode, atNodes, inSpan, perLoad, termsOf, write, type Terms } from './hand-terms.ts';
import { endForceFormula, reaction, spanMomentFormula, zeroShearFormula } from './span-rules.ts';
import { leftForce } from './span.ts';

/* The second half of a hand solution: what statics gives once the support moments are known. */

/** A moment's symbol, primed if redistribution has changed it. */
function momentTerm(analysis: Analysis, elastic: readonly number[], node: number): Terms[string] {
  const moment = item(analysis.supportMoments, node);
  return [atNodes(moment === elastic[node] ? 'M' : "M'", node), moment];
}

export function writeReactions(
  analysis: Analysis,
  elastic: readonly number[],
  work: Working,
): void {
  const { beam, spans } = analysis;
  const supports = [...elastic.keys()].filter((node) => isSupport(beam, node));
  for (const node of supports) {
    const ends = [node - 1, node + 1].filter((far) => far in elastic);
    const shares = ends.map((far) => {
      const span = Math.min(node, far);
      const { forces } = item(spans, span).loads;
      const symbol = atNodes('R', node, far);
      const force = write(work, endForceFormula, {
        id: `force-${nodeName(node)}${nodeName(far)}`,
        label: message('beam.step.endForce', { node: nodeName(node), span: spanName(span) }),
        symbol,
        expression: isCantilever(beam, span)
          ? `w * L${perLoad(forces, ' + F')}`
          : endForceFormula.expression + perLoad(forces, ' + F * a / L'),
        terms: {
          ...termsOf(analysis, span, far < node ? 'left' : 'right'),
          Mn: momentTerm(analysis, elastic, node),
          Mf: momentTerm(analysis, elastic, far),
        },
      });
      return [symbol, force] as const;
    });
    write(work, reaction, {
      id: `reaction-${nodeName(node)}`,
      label: atNode('beam.step.reaction', node),
      symbol: atNodes('R', node),
      expression: shares.map((_, index) => `R${index}`).join(' + '),
      terms: Object.fromEntries(shares.map((share, index) => [`R${index}`, share])),
    });
  }
}

/** The vertical check that an examiner looks for: the two sums must agree. */
export function writeBalance({ beam, reactions, spans }: Analysis, work: Working): void {
  const loads = spans.flatMap(({ loads: { w, length, forces } }) => [
    w * length,
    ...forces.map(({ force }) => force),
  ]);
  const sums = [
    ['reactions', 'R', reactions.filter((_, node) => isSupport(beam, node))],
    ['loads', 'W', loads],
  ] as const;
  for (const [name, letter, values] of sums) {
    write(work, variable('', '', 'kN'), {
      id: `sum-${name}`,
      label: message(`beam.step.${name}`),
      symbol: `\\sum ${letter}`,
      expression: 'sum(F)',
      terms: { F: [letter, values] },
    });
  }
}

export function writePeak(
  analysis: Analysis,
  elastic: readonly number[],
  span: number,
  work: Working,
): void {
  const free = item(analysis.spans, span);
  const { at: x, value } = item(analysis.peaks, span);
  const name = spanName(span);
  const symbol = atNodes('M', span, span + 1);
  const reason = { id: `zero-shear-${name}`, params: { span: name }, source: mechanics };
  if (x === 0 || x === free.loads.length) {
    const gives = [{ ...spanMomentFormula.result, tex: symbol }, value] as const;
    work.branch({ ...reason, id: `span-${name}`, key: 'beam.step.peakAtEnd', gives });
    return;
  }
  const passed = free.loads.forces.filter(({ at }) => at < x);
  const terms: Terms = {
    ...termsOf(analysis, span, 'left'),
    R: [atNodes('R', span, span + 1), leftForce(free)],
    Mn: momentTerm(analysis, elastic, span),
    x: ['x', x],
  };
  if (free.loads.forces.some(({ at }) => at === x)) {
    work.branch({ ...reason, key: 'beam.step.underLoad', gives: [zeroShearFormula.result, x] });
  } else {
    write(work, zeroShearFormula, {
      id: reason.id,
      label: inSpan('beam.step.zeroShear', span),
      symbol: 'x',
      expression: passed.length ? `(R${perLoad(passed, ' - F')}) / w` : undefined,
      terms,
    });
  }
  write(work, spanMomentFormula, {
    id: `span-${name}`,
    label: inSpan('beam.step.peak', span),
    symbol,
    expression: spanMomentFormula.expression + perLoad(passed, ' - F * (x - a)'),
    terms,
  });
}
