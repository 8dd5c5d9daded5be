<!-- @component What can be done in the workbench's drawing: tap a span, drag a support, drag a point load. -->
<script lang="ts">
  import { getText, Handle, Tappable } from '#components/kit/index.ts';
  import { item, nodePositions, spanName, type Beam, type Pattern } from '#core/beams/beam.ts';
  import { formatQuantity } from '#core/calc/format.ts';
  import { tidy } from '#core/calc/units.ts';
  import type { Stage } from './BeamFigure.svelte';
  import { moveNode, movePoint, type Editor } from './edits.ts';
  import NodeHandles from './NodeHandles.svelte';

  interface Props {
    beam: Beam;
    pattern: Pattern;
    stage: Stage;
    editor: Editor;
    ontap: (span: number) => void;
  }

  const { beam, pattern, stage, editor, ontap }: Props = $props();
  const t = getText();
  const { scale, axis } = $derived(stage);
  const positions = $derived(nodePositions(beam.spans));
</script>

{#each beam.spans as length, span (span)}
  <Tappable
    label={t('beam.tapSpan', { span: spanName(span) })}
    pressed={pattern.includes(span)}
    area={[scale.x(span, 0), axis - 44, length * scale.perMetre, 62]}
    ontap={() => ontap(span)}
  />
{/each}
<NodeHandles spans={beam.spans} {stage} onmove={(node, x) => moveNode(editor, node, x)} />
{#each beam.points as { span, at }, index (index)}
  {@const value = tidy(item(positions, span) + at)}
  <Handle
    at={[scale.x(span, at), axis - 56]}
    axis="x"
    label={t('beam.movePoint', { number: index + 1 })}
    {value}
    valueText={formatQuantity({ value, unit: 'm' }, 'si')}
    slider={[0, tidy(item(positions, beam.spans.length)), 0.1]}
    valueAt={([x]) => scale.metres(x)}
    onchange={(x) => movePoint(editor, index, x)}
  />
{/each}
