import { mechanics, message, type Working } from '../calc/index.ts';
import type { Analysis } from './analysis.ts';
import { isCantilever, isSupport, item, nodeName, spanName } from './beam.ts';
import { writeEquations } from './hand-equations.ts';
import { writeBalance, writePeak, writeReactions } from './hand-statics.ts';
import { atNode, atNodes, inSpan, perLoad, termsOf, write } from './hand-terms.ts';
import {
  cantileverMomentFormula,
  pointRotationFormula,
  redistributedMomentFormula,
  spanLoadFormula,
  uniformRotationFormula,
} from './span-rules.ts';
import { spanLength } from './variables.ts';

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
