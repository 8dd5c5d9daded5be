import { isCantilever, item, nodeName, spanName, type Beam } from '#core/beams/beam.ts';
import type { Envelope, Extreme } from '#core/beams/envelope.ts';
import type { Section } from '#core/beams/influence.ts';
import { message, type Message } from '#core/calc/message.ts';
import { sectionAt } from './plots.ts';

export interface Critical extends Extreme {
  /** A node's letter or a span's two. */
  readonly id: string;
  readonly label: Message;
  readonly section: Section;
}

/** The supports that take a moment and the peaks of the spans, from left to right. */
export function criticalSections(beam: Beam, envelope: Envelope): Critical[] {
  const last = beam.spans.length;
  return envelope.supportMin.flatMap((hogging, node) => {
    const found: Critical[] = [];
    const end = node === 0 ? beam.left : node === last ? beam.right : undefined;
    if (!end || end === 'fixed') {
      const id = nodeName(node);
      const label = message('beam.support', { node: id });
      found.push({ ...hogging, id, label, section: sectionAt(beam, node) });
    }
    if (node < last && !isCantilever(beam, node)) {
      const { at, ...sagging } = item(envelope.spanMax, node);
      const id = spanName(node);
      const label = message('beam.span', { span: id });
      found.push({ ...sagging, id, label, section: { span: node, at } });
    }
    return found;
  });
}
