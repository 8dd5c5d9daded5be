<script lang="ts">
  import {
    clamp,
    Disclosure,
    Field,
    startSession,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { wallBending } from '#core/walls/bending.ts';
  import texts from '#src/i18n/messages/walls/bending.ts';
  import section from '#src/i18n/messages/walls/section.ts';
  import BarTable from './BarTable.svelte';
  import CurveTrack from './CurveTrack.svelte';
  import WallFields from './WallFields.svelte';
  import WallInside from './WallInside.svelte';

  const props: WidgetProps<typeof wallBending> = $props();
  const { session } = startSession(wallBending, () => props, section, texts);
  const now = $derived(session.solution.details);
  const least = wallBending.inputs.curvature.min;
  const most = wallBending.inputs.curvature.max;
</script>

<Widget headline={['moment', 'neutralAxis']}>
  {#snippet figure()}
    <WallInside wall={now.wall} state={now.state} />
    <CurveTrack
      curve={now.curve}
      state={now.state}
      onmove={(to) => session.set('curvature', clamp(to, least, most))}
    />
  {/snippet}
  {#snippet controls()}
    <Field name="curvature" />
    <WallFields />
  {/snippet}
  <Disclosure summary="wall.barByBar" of={now}>
    {#snippet children(shown)}<BarTable wall={shown.wall} state={shown.state} />{/snippet}
  </Disclosure>
</Widget>
