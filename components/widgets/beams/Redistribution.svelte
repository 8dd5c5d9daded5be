<script lang="ts">
  import {
    Field,
    Later,
    startSession,
    Text,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { redistribution } from '#core/beams/redistribution.ts';
  import beamTexts from '#src/i18n/messages/beams/beam.ts';
  import texts from '#src/i18n/messages/beams/redistribution.ts';
  import RedistributionChart from './RedistributionChart.svelte';
  import RedistributionFigure from './RedistributionFigure.svelte';

  const props: WidgetProps<typeof redistribution> = $props();
  const { session } = startSession(redistribution, () => props, beamTexts, texts);
</script>

<Widget headline={['percent', 'supportMoment', 'spanMoment']}>
  {#snippet figure()}<RedistributionFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <p class="note"><Text of="redistribution.legend" /></p>
    {#each Object.keys(redistribution.inputs) as name (name)}<Field {name} />{/each}
  {/snippet}
  <Later of={session.solution}>
    {#snippet children(solution)}<RedistributionChart {solution} />{/snippet}
  </Later>
</Widget>
