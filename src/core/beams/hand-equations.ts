import { substitutedTex } from '../calc/expression-tex.ts';
import { numberTex } from '../calc/format.ts';
import { mechanics, valueOf, type Working } from '../calc/index.ts';
import type { BranchStep } from '../calc/step.ts';
import { item, nodeName } from './beam.ts';
import { atNode, atNodes } from './hand-terms.ts';
import { threeMomentFormula } from './span-rules.ts';
import type { Equations } from './three-moment.ts';

/** A node's moment times a number. */
type Product = readonly [node: number, factor: number];

const signed = (value: number): string => (value < 0 ? `(${numberTex(value)})` : numberTex(value));
const unknown = ([node, factor]: Product): string => `${numberTex(factor)}\\,${atNodes('M', node)}`;
const equation = (terms: readonly string[], side: number): string =>
  `${terms.join(' + ')} = ${numberTex(side)}`;

/**
 * Each three-moment equation with its numbers, then tidied, then the elimination and the solution.
 * `moments` are the solver's elastic ones, and `rotations` each node's θ to its left and right.
 */
export function writeEquations(
  { first, last, flexibility, pivots }: Equations,
  moments: readonly number[],
  rotations: readonly (readonly number[])[],
  work: Working,
): void {
  const nodes = [...moments.keys()].filter((node) => node >= first && node <= last);
  const isUnknown = ([node]: Product): boolean => nodes.includes(node);
  const known = ([node, factor]: Product): string =>
    `${numberTex(factor)} \\times ${signed(item(moments, node))}`;
  const total = (terms: readonly Product[]): number =>
    terms.reduce((sum, [node, factor]) => sum + factor * item(moments, node), 0);

  function state(kind: string, node: number, finding: string, more?: Partial<BranchStep>): void {
    const [id, label] = [`${kind}-${nodeName(node)}`, atNode(`beam.step.${kind}`, node)];
    work.steps.push({ kind: 'branch', id, label, source: mechanics, finding, ...more });
  }

  for (const node of nodes) {
    const [before, after] = [item(flexibility, node), item(flexibility, node + 1)];
    const own: Product = [node, 2 * (before + after)];
    const all: Product[] = [[node - 1, before], own, [node + 1, after]];
    const terms = all.filter(([other]) => other in moments);
    const written = terms.map((term) => {
      if (term !== own) return isUnknown(term) ? unknown(term) : known(term);
      return `2\\,(${numberTex(before)} + ${numberTex(after)})\\,${atNodes('M', node)}`;
    });
    const [left = 0, right = 0] = item(rotations, node);
    const loadSide = substitutedTex(threeMomentFormula.tree, { left, right });
    // The braces keep the load side whole, so that a narrow screen breaks the line at the equals sign.
    state('equation', node, `${written.join(' + ')} = {${loadSide}}`);

    const moved = total(terms.filter((term) => !isUnknown(term)));
    const side = valueOf(threeMomentFormula, { left, right }) - moved;
    if (nodes.length > 1) {
      state('tidied', node, equation(terms.filter(isUnknown).map(unknown), side));
    }
  }

  const rows = nodes.map((node) => {
    const own: Product = [node, item(pivots, node)];
    const next: Product[] = node < last ? [[node + 1, item(flexibility, node + 1)]] : [];
    const side = total([own, ...next]);
    if (node > first) state('eliminated', node, equation([own, ...next].map(unknown), side));
    return { node, finding: equation([unknown(own), ...next.map(known)], side) };
  });
  for (const { node, finding } of rows.reverse()) {
    const symbol = atNodes('M', node);
    state('moment', node, finding, {
      reading: { symbol, value: item(moments, node), unit: 'kN.m' },
    });
  }
}
