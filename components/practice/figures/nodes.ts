const [LEFT, WIDTH] = [26, 308];

/** Where a beam's supports and ends stand in a drawing, and its drawing units per metre. */
export function nodesOf(spans: readonly number[]): { nodes: number[]; scale: number } {
  const upTo = (count: number): number =>
    spans.slice(0, count).reduce((sum, span) => sum + span, 0);
  const scale = WIDTH / upTo(spans.length);
  return { nodes: [LEFT, ...spans.map((_, index) => LEFT + scale * upTo(index + 1))], scale };
}
