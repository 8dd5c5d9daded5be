<!-- @component A grip on the dimension line for each inner node that has room to move. -->
<script lang="ts">
  import { getText, Handle } from '#components/kit/index.ts';
  import { item, nodeName, nodePositions } from '#core/beams/beam.ts';
  import { formatQuantity } from '#core/calc/format.ts';
  import { tidy } from '#core/calc/units.ts';
  import type { Stage } from './BeamFigure.svelte';

  interface Props {
    spans: readonly number[];
    stage: Stage;
    onmove: (node: number, x: number) => void;
  }

  const { spans, stage, onmove }: Props = $props();
  const t = getText();
  const SHORTEST = 0.5;
  const positions = $derived(nodePositions(spans).map(tidy));
  const grips = $derived(
    [...spans.keys()]
      .slice(1)
      .map((node) => ({
        node,
        from: tidy(item(positions, node - 1) + SHORTEST),
        to: tidy(item(positions, node + 1) - SHORTEST),
      }))
      .filter(({ from, to }) => to > from),
  );
</script>

{#each grips as { node, from, to } (node)}
  {@const value = item(positions, node)}
  <Handle
    at={[item(stage.scale.nodes, node), stage.line]}
    axis="x"
    label={t('beam.moveSupport', { node: nodeName(node) })}
    {value}
    valueText={formatQuantity({ value, unit: 'm' }, 'si')}
    slider={[from, to, 0.1]}
    valueAt={([x]) => stage.scale.metres(x)}
    onchange={(x) => onmove(node, x)}
  />
{/each}
