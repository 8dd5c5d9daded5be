<script lang="ts">
  import {
    Choice,
    Flag,
    Options,
    Later,
    startSession,
    Text,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { wallDuctility } from '#core/walls/ductility.ts';
  import { stateAt } from '#core/walls/equilibrium.ts';
  import { sectionOf } from '#core/walls/section.ts';
  import texts from '#src/i18n/messages/walls/ductility.ts';
  import section from '#src/i18n/messages/walls/section.ts';
  import { KEY_POINTS, type KeyPointName } from './curve-marks.ts';
  import CurveTrack from './CurveTrack.svelte';
  import PinList from './PinList.svelte';
  import { Pins } from './pins.svelte.ts';
  import WallFields from './WallFields.svelte';
  import WallInside from './WallInside.svelte';
  import WallInteraction from './WallInteraction.svelte';
  import WallSection from './WallSection.svelte';

  const props: WidgetProps<typeof wallDuctility> = $props();
  const { session } = startSession(wallDuctility, () => props, section, texts);
  const pins = new Pins();
  const { wall, curve } = $derived(session.solution.details);

  /** A key point, which the handle then follows as the wall changes, or the curvature it was dragged to. */
  let place = $state<KeyPointName | 'dragged'>('ultimate');
  let dragged = $state(0);
  const shown = $derived(
    place === 'dragged'
      ? (stateAt(sectionOf(wall), Math.min(dragged, curve.failure.curvature)) ?? curve.failure)
      : curve[place],
  );
  const places = $derived(
    [...KEY_POINTS, ...(dragged ? (['dragged'] as const) : [])].map((value) => ({
      value,
      label: `wall.point.${value}`,
    })),
  );

  function drag(to: number): void {
    dragged = to;
    place = 'dragged';
  }
</script>

<Widget headline={['ductility', 'peakMoment']}>
  {#snippet figure()}
    <WallInside {wall} state={shown} />
    <CurveTrack {curve} state={shown} pinned={pins.all} onmove={drag} idealised />
  {/snippet}
  {#snippet controls()}
    <Options label="wall.goTo" options={places} bind:value={place} menu />
    <PinList {pins} {wall} {curve} />
    <WallFields />
    <Choice name="ultimate" />
    <Flag name="paperYield" />
  {/snippet}
  <Later of={wall}>
    {#snippet children(wall)}
      <div>
        <WallSection {wall} />
        <p class="note"><Text of="wall.labKey" /></p>
      </div>
      <WallInteraction {wall} />
    {/snippet}
  </Later>
</Widget>
