<!-- @component The drawing of a problem. -->
<script lang="ts">
  import type { Figure } from '#core/problems/figure.ts';
  import Beam from './Beam.svelte';
  import Building from './Building.svelte';
  import Column from './Column.svelte';
  import Curve from './Curve.svelte';
  import Footing from './Footing.svelte';
  import Grid from './Grid.svelte';
  import Layers from './Layers.svelte';
  import Roof from './Roof.svelte';
  import Section from './Section.svelte';
  import Tie from './Tie.svelte';
  import Wall from './Wall.svelte';

  const { figure }: { figure: Figure } = $props();
</script>

{#if figure.kind === 'beam'}<Beam {figure} />
{:else if figure.kind === 'building'}<Building {figure} />
{:else if figure.kind === 'column'}<Column {figure} />
{:else if figure.kind === 'curve'}<Curve {figure} />
{:else if figure.kind === 'footing'}<Footing {figure} />
{:else if figure.kind === 'grid'}<Grid {figure} />
{:else if figure.kind === 'layers'}<Layers {figure} />
{:else if figure.kind === 'roof'}<Roof {figure} />
{:else if figure.kind === 'section'}<Section {figure} />
{:else if figure.kind === 'tie'}<Tie {figure} />
{:else if figure.kind === 'wall'}<Wall {figure} />
{/if}
