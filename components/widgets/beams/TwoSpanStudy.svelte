<script lang="ts">
  import {
    Field,
    Options,
    Later,
    startSession,
    Text,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { envelopeOf } from '#core/beams/envelope.ts';
  import type { PaperTable } from '#core/beams/paper-tables.ts';
  import { HALF_LOAD, paperCase } from '#core/beams/study.ts';
  import { twoSpanStudy } from '#core/beams/two-span-study.ts';
  import { tidy } from '#core/calc/units.ts';
  import beamTexts from '#src/i18n/messages/beams/beam.ts';
  import coefficientTexts from '#src/i18n/messages/beams/coefficients.ts';
  import texts from '#src/i18n/messages/beams/study.ts';
  import BeamFigure from './BeamFigure.svelte';
  import Conclusions from './Conclusions.svelte';
  import { coefficientLevels } from './levels.ts';
  import NodeHandles from './NodeHandles.svelte';
  import PaperTables from './PaperTables.svelte';
  import SafetyMap from './SafetyMap.svelte';
  import StudyPlots from './StudyPlots.svelte';

  const props: WidgetProps<typeof twoSpanStudy> = $props();
  const { session } = startSession(twoSpanStudy, () => props, beamTexts, coefficientTexts, texts);
  const { inputs, outputs, details } = $derived(session.solution);
  // As numbers of their own, so that the tables and plots are redone only when one of them changes.
  const { shortLoadRatio, redistribution } = $derived(inputs);
  const varied = $derived({ shortLoadRatio, redistribution });
  const { beam, approximate } = $derived(details);
  const envelope = $derived(envelopeOf(beam));
  const levels = $derived(
    coefficientLevels(
      beam,
      envelope,
      [0, approximate.supportRatioMean, 0],
      [approximate.longSpanRatio, approximate.shortSpanRatio],
    ),
  );
  /** Each result stands under its own part of the drawing. */
  const leftToRight = ['longSpanRatio', 'supportRatioMean', 'shortSpanRatio'];
  const assumptions = [
    { value: String(HALF_LOAD), label: 'two-span-study.half' },
    { value: '1', label: 'two-span-study.equal' },
  ];

  function moveSupport(x: number): void {
    session.update({ long: x, short: Number((inputs.long + inputs.short - x).toFixed(9)) });
  }

  function moveTo(difference: number, loadRatio: number): void {
    const live = inputs.live || twoSpanStudy.inputs.live.default;
    const short = tidy(inputs.long * (1 - difference / 100));
    session.update({ short, live, dead: tidy(live * loadRatio) });
  }

  const open = (table: PaperTable): void =>
    session.update({ ...paperCase(table, 1, shortLoadRatio) });
</script>

{#snippet assumption()}
  <Options
    label="two-span-study.assumption"
    options={assumptions}
    bind:value={
      () => String(shortLoadRatio), (value) => session.set('shortLoadRatio', Number(value))
    }
  />
{/snippet}

<Widget headline={leftToRight}>
  {#snippet figure()}
    <BeamFigure {beam} view="envelope" {levels} known={{ envelope }}>
      {#snippet children(stage)}
        <NodeHandles spans={beam.spans} {stage} onmove={(_, x) => moveSupport(x)} />
      {/snippet}
    </BeamFigure>
  {/snippet}
  {#snippet controls()}
    <p class="note"><Text of="beam.levels" /> <Text of="two-span-study.reading" /></p>
    {@render assumption()}
    {#each ['redistribution', 'long', 'short', 'dead', 'live', 'shortLoadRatio'] as name (name)}
      <Field {name} />
    {/each}
  {/snippet}
  <Later
    of={{ ...varied, difference: outputs.spanDifference, loadRatio: inputs.dead / inputs.live }}
  >
    {#snippet children({ shortLoadRatio, redistribution, difference, loadRatio })}
      <SafetyMap {shortLoadRatio} {redistribution} {difference} {loadRatio} onpick={moveTo} />
    {/snippet}
  </Later>
  <Later of={varied}>
    {#snippet children(shown)}<StudyPlots {...shown} />{/snippet}
  </Later>
  <div class="wide">{@render assumption()}</div>
  <Later of={shortLoadRatio}>
    {#snippet children(share)}
      <div class="wide"><PaperTables {share} onopen={open} /></div>
      <Conclusions {share} />
    {/snippet}
  </Later>
</Widget>
