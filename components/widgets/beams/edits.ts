import { item, nodePositions } from '#core/beams/beam.ts';
import { tidy } from '#core/calc/units.ts';

/* Changes to a beam's layout that leave each point load where it stood. Its `span` counts from 1. */

export interface Layout {
  readonly spans: readonly { readonly length: number }[];
  readonly points?: readonly { readonly span: number; readonly at: number }[];
}

/** The part of a widget's session that these need. */
export interface Editor {
  readonly values: Layout;
  update(changes: Record<string, unknown>): void;
  arrange(name: string, order: readonly (number | Record<string, unknown>)[]): void;
}

type Changes = Record<string, number>;

const lengthsOf = ({ spans }: Layout): number[] => spans.map(({ length }) => length);
/** A difference of two positions keeps their binary noise, which `tidy` alone would not remove. */
const metres = (value: number): number => Number(value.toFixed(9));

/** Puts a point load `x` from the beam's left end, in the span it `was` in if that still holds it. */
function placed(lengths: readonly number[], index: number, x: number, was: number): Changes {
  const nodes = nodePositions(lengths).map(metres);
  const holds = (span: number): boolean => x >= item(nodes, span) && x <= item(nodes, span + 1);
  const span = [was - 1, ...lengths.keys()].find(holds) ?? lengths.length - 1;
  const at = Math.min(metres(x - item(nodes, span)), item(lengths, span));
  return { [`points.${index}.span`]: span + 1, [`points.${index}.at`]: at };
}

function keepingPoints(before: Layout, lengths: readonly number[]): Changes {
  const nodes = nodePositions(lengthsOf(before));
  const moves = (before.points ?? []).map(({ span, at }, index) =>
    span in nodes ? placed(lengths, index, metres(item(nodes, span - 1) + at), span) : {},
  );
  return Object.assign({}, ...moves);
}

export function movePoint(editor: Editor, index: number, x: number): void {
  const was = editor.values.points?.[index]?.span ?? 1;
  editor.update(placed(lengthsOf(editor.values), index, metres(x), was));
}

/** Slides an inner node to `x`. Its neighbours stay put. */
export function moveNode(editor: Editor, node: number, x: number): void {
  const lengths = lengthsOf(editor.values);
  const nodes = nodePositions(lengths);
  const pair = [metres(x - item(nodes, node - 1)), metres(item(nodes, node + 1) - x)];
  lengths.splice(node - 1, 2, ...pair);
  editor.update({
    [`spans.${node - 1}.length`]: pair[0],
    [`spans.${node}.length`]: pair[1],
    ...keepingPoints(editor.values, lengths),
  });
}

/** Puts a support in the middle of a span. */
export function addSupport(editor: Editor, span: number): void {
  const before = editor.values;
  const lengths = lengthsOf(before);
  const length = item(lengths, span) / 2;
  lengths.splice(span, 1, length, length);
  const order: Parameters<Editor['arrange']>[1][number][] = [...before.spans.keys()];
  order.splice(span + 1, 0, { ...item(before.spans, span), length });
  editor.arrange('spans', order);
  editor.update({ [`spans.${span}.length`]: length, ...keepingPoints(before, lengths) });
}

/** Takes away an inner support. The joined span has the loads of the left one. */
export function removeSupport(editor: Editor, node: number): void {
  const before = editor.values;
  const lengths = lengthsOf(before);
  const length = tidy(item(lengths, node - 1) + item(lengths, node));
  lengths.splice(node - 1, 2, length);
  editor.arrange(
    'spans',
    [...before.spans.keys()].filter((span) => span !== node),
  );
  editor.update({ [`spans.${node - 1}.length`]: length, ...keepingPoints(before, lengths) });
}

/** Repeats the last span. */
export function addSpan(editor: Editor): void {
  const { spans } = editor.values;
  editor.arrange('spans', [...spans.keys(), { ...spans.at(-1) }]);
}

/** Takes a span away with its point loads, and closes the gap. */
export function removeSpan(editor: Editor, span: number): void {
  const { spans, points = [] } = editor.values;
  const kept = [...points.keys()].filter((index) => item(points, index).span !== span + 1);
  editor.arrange('points', kept);
  editor.arrange(
    'spans',
    [...spans.keys()].filter((other) => other !== span),
  );
  const renumbered = kept.flatMap((old, index) => {
    const number = item(points, old).span;
    return number > span + 1 ? [[`points.${index}.span`, number - 1]] : [];
  });
  editor.update(Object.fromEntries(renumbered));
}
