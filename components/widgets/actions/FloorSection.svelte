<!-- @component A floor's layers in section, each in its material's hatching. -->
<script lang="ts">
  import { indices } from '#components/kit/index.ts';
  import type { Layer } from '#core/actions/layers.ts';

  interface Props {
    layers: readonly Pick<Layer, 'material'>[];
    /** The y of each layer's top, and last of the underside. */
    edges: readonly number[];
    left: number;
    width: number;
  }

  const { layers, edges, left, width }: Props = $props();

  const LOOKS: Partial<Record<Layer['material'], [fill: string, hatching: string]>> = {
    'reinforced-concrete': ['concrete', 'aggregate'],
    'plain-concrete': ['concrete', 'aggregate'],
    render: ['concrete', 'grains'],
    cement: ['concrete', 'grains'],
    sand: ['soil', 'grains'],
    gravel: ['soil', 'aggregate'],
    'hollow-block': ['infill', 'courses'],
    'hollow-masonry': ['infill', 'courses'],
    masonry: ['soil', 'courses'],
    asphalt: ['solid tone-muted', 'grains'],
    steel: ['solid tone-muted', 'hatched'],
    glass: ['ice', 'hatched'],
  };
</script>

{#each layers as { material }, index (index)}
  {@const [top = 0, bottom = 0] = edges.slice(index)}
  {#each [...(LOOKS[material] ?? ['infill', 'hatched']), 'stroke thin'] as look (look)}
    <rect class={look} x={left} y={top} {width} height={bottom - top} />
  {/each}
  {#if material === 'reinforced-concrete' && bottom - top > 16}
    <path class="stroke" d="M{left} {bottom - 7}h{width}" />
    {#each indices(Math.floor(width / 30)) as bar (bar)}
      <circle class="solid" cx={left + 18 + bar * 30} cy={bottom - 10.5} r="2.4" />
    {/each}
  {/if}
{/each}
