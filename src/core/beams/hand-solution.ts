import { mechanics, message, variable, type Working } from '../calc/index.ts';
import type { Message } from '../calc/message.ts';
import type { Analysis } from './analysis.ts';
import { isCantilever, isSupport, item, nodeName, spanName } from './beam.ts';
import { writeEquations } from './hand-equations.ts';
import { atNode, atNodes, write, type Terms } from './hand-terms.ts';
import {
  cantileverMomentFormula,
  endForceFormula,
  pointRotationFormula,
  reaction,
  redistributedMomentFormula,
  spanLoadFormula,
  spanMomentFormula,
  uniformRotationFormula,
  zeroShearFormula,
} from './span-rules.ts';
import { leftForce, type Force } from './span.ts';
import { spanLength } from './variables.ts';

const inSpan = (key: string, span: number): Message => message(key, { span: spanName(span) });

/** `term` once for each load, with its `F` and `a` numbered. */
function perLoad(forces: readonly Force[], term: string): string {
  return forces.map((_, index) => term.replace(/\b[Fa]\b/g, `$&${index}`)).join('');
}

/** One span's symbols and values. Loads are at `a` from its left end, or at `b` from its right. */
function termsOf({ beam, spans }: Analysis, span: number, from: 'left' | 'right'): Terms {
  const { length, w, forces } = item(spans, span).loads;
  const loads = forces.flatMap(({ at, force }, index) => {
    const mark = forces.length > 1 ? `_{${index + 1}}` : '';
    return [
      [`F${index}`, [`F${mark}`, force]],
      [`a${index}`, from === 'left' ? [`a${mark}`, at] : [`b${mark}`, length - at]],
    ];
  });
  return {
    w: [`w_{${span + 1}}`, w],
    L: [`L_{${span + 1}}`, length],
    I: [`I_{${span + 1}}`, item(beam.ei, span)],
    ...Object.fromEntries(loads),
  };
}

/** A moment's symbol, primed if redistribution has changed it. */
function momentTerm(analysis: Analysis, elastic: readonly number[], node: number): Terms[string] {
  const moment = item(analysis.supportMoments, node);
  return [atNodes(moment === elastic[node] ? 'M' : "M'", node), moment];
}

function writeLoad(analysis: Analysis, span: number, work: Working): void {
  const { beam, pattern } = analysis;
  const loaded = pattern.includes(span);
  write(work, spanLoadFormula, {
    id: `load-${spanName(span)}`,
    label: inSpan(loaded ? 'beam.step.loaded' : 'beam.step.unloaded', span),
    symbol: `w_{${span + 1}}`,
    expression: loaded ? undefined : 'g',
    terms: { g: ['g_u', item(beam.dead, span)], p: ['p_u', item(beam.live, span)] },
  });
}

function writeCantilever(analysis: Analysis, span: number, work: Working): void {
  const root = isSupport(analysis.beam, span) ? span : span + 1;
  const { forces } = item(analysis.spans, span).loads;
  write(work, cantileverMomentFormula, {
    id: `moment-${nodeName(root)}`,
    label: atNode('beam.step.cantilever', root),
    symbol: atNodes('M', root),
    expression: cantileverMomentFormula.expression + perLoad(forces, ' - F * a'),
    terms: termsOf(analysis, span, root === span ? 'left' : 'right'),
  });
}

/** The rotation at `node` of the span that runs from it to `far`, if that span takes part. */
function writeRotation(analysis: Analysis, node: number, far: number, work: Working): number {
  const span = Math.min(node, far);
  const forces = analysis.spans[span]?.loads.forces;
  if (!forces) return 0;
  const terms = termsOf(analysis, span, far < node ? 'left' : 'right');
  const line = {
    id: `rotation-${nodeName(node)}${nodeName(far)}`,
    label: message('beam.step.rotation', { node: nodeName(node), span: spanName(span) }),
    symbol: atNodes('\\theta', node, far),
  };
  const plain = item(analysis.beam.ei, span) === 1;
  const theta = write(work, uniformRotationFormula, {
    ...line,
    symbol: plain ? line.symbol : '\\theta_0',
    expression:
      uniformRotationFormula.expression + perLoad(forces, ` + ${pointRotationFormula.expression}`),
    terms,
  });
  if (plain) return theta;
  return write(work, uniformRotationFormula, {
    ...line,
    label: inSpan('beam.step.stiffer', span),
    expression: 'theta / I',
    terms: { ...terms, theta: ['\\theta_0', theta] },
  });
}

function writeSupportMoments(analysis: Analysis, elastic: readonly number[], work: Working): void {
  const { beam, equations } = analysis;
  const isUnknown = (node: number): boolean => node >= equations.first && node <= equations.last;
  for (const [span, ei] of beam.ei.entries()) {
    if (isCantilever(beam, span)) writeCantilever(analysis, span, work);
    else if (ei !== 1 && (isUnknown(span) || isUnknown(span + 1))) {
      write(work, spanLength, {
        id: `reduced-${spanName(span)}`,
        label: inSpan('beam.step.reduced', span),
        symbol: `L'_{${span + 1}}`,
        expression: 'L / I',
        terms: termsOf(analysis, span, 'left'),
      });
    }
  }
  const rotations = elastic.map((_, node) =>
    isUnknown(node) ? [-1, 1].map((side) => writeRotation(analysis, node, node + side, work)) : [],
  );
  if (equations.first > equations.last) {
    work.branch({ key: 'beam.step.determinate', source: mechanics });
  }
  writeEquations(equations, elastic, rotations, work);
  for (const [node, moment] of elastic.entries()) {
    if (moment === analysis.supportMoments[node]) continue;
    write(work, redistributedMomentFormula, {
      id: `redistributed-${nodeName(node)}`,
      label: atNode('beam.step.redistributed', node),
      symbol: atNodes("M'", node),
      terms: { D: ['\\Delta', beam.redistribution], M: [atNodes('M', node), moment] },
    });
  }
}

function writeReactions(analysis: Analysis, elastic: readonly number[], work: Working): void {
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
function writeBalance({ beam, reactions, spans }: Analysis, work: Working): void {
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

function writePeak(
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

/**
 * Writes an analysis out as an exam answer. Step ids name the place: `load-AB`, `rotation-BA`,
 * `equation-B`, `tidied-B`, `eliminated-C`, `moment-B`, `redistributed-B`, `force-AB`, `reaction-A`,
 * `sum-reactions`, `sum-loads`, `zero-shear-AB`, `span-AB`.
 */
export function writeHandSolution(analysis: Analysis, work: Working): void {
  const { beam } = analysis;
  const elastic = [item(analysis.elastic, 0).left, ...analysis.elastic.map(({ right }) => right)];
  for (const span of beam.spans.keys()) writeLoad(analysis, span, work);
  writeSupportMoments(analysis, elastic, work);
  writeReactions(analysis, elastic, work);
  writeBalance(analysis, work);
  for (const span of beam.spans.keys()) {
    if (!isCantilever(beam, span)) writePeak(analysis, elastic, span, work);
  }
}
