<!-- @component The dimension line under a beam, at `y`, with the nodes' letters and the spans' lengths above it. -->
<script lang="ts">
  import { dimensionPath, Label } from '#components/kit/index.ts';
  import { nodeName } from '#core/beams/beam.ts';
  import { formatNumber } from '#core/calc/format.ts';
  import type { BeamScale } from './beam-scale.ts';
  import { placeLabels } from './place-labels.ts';

  const { spans, scale, y }: { spans: readonly number[]; scale: BeamScale; y: number } = $props();
  const labels = $derived(
    placeLabels<{ x: number; y: number; size: number; text?: string; value?: number }>([
      ...scale.nodes.map((x, node) => ({ x, y: y - 16, size: 2, text: nodeName(node) })),
      ...spans.map((value, span) => ({
        x: scale.x(span, value / 2),
        y: y - 8,
        size: formatNumber(value, 4).length + 2,
        value,
      })),
    ]),
  );
</script>

<path class="stroke thin tone-muted" d={dimensionPath(scale.nodes.map((x) => [x, y]))} />
{#each labels as { x, y, text, value }, index (index)}
  <Label at={[x, y]} {text} {value} unit={text ? undefined : 'm'} figures={4} small bold={!!text} />
{/each}
