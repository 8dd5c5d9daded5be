<!-- @component The dimension line under a beam, at `y`, with the nodes' letters and the spans' lengths above it. -->
<script lang="ts">
  import { dimensionPath, SmallLabels } from '#components/kit/index.ts';
  import { nodeName } from '#core/beams/beam.ts';
  import { formatQuantity } from '#core/calc/format.ts';
  import type { BeamScale } from './beam-scale.ts';
  import { placeLabels } from './place-labels.ts';

  const { spans, scale, y }: { spans: readonly number[]; scale: BeamScale; y: number } = $props();
  const labels = $derived(
    placeLabels([
      ...scale.nodes.map((x, node) => ({
        x,
        y: y - 16,
        size: 2,
        text: nodeName(node),
        bold: true,
      })),
      ...spans.map((value, span) => {
        const text = formatQuantity({ value, unit: 'm' }, 'si', 4);
        return { x: scale.x(span, value / 2), y: y - 8, size: text.length, text };
      }),
    ]),
  );
</script>

<path class="stroke thin tone-muted" d={dimensionPath(scale.nodes.map((x) => [x, y]))} />
<SmallLabels of={labels} />
