<!-- @component One section: drawing, choices, numbers, verdict, simplifications and working. -->
<script lang="ts">
  import { Citation, Text } from '#components/kit/index.ts';
  import { watchSight } from '#components/kit/sight.ts';
  import { statusOf } from '#core/building/notebook.ts';
  import type { Section } from '#core/building/section.ts';
  import { ours } from '#core/calc/source.ts';
  import Blocked from './Blocked.svelte';
  import { getPage } from './context.ts';
  import Control from './Control.svelte';
  import { SECTION_CONTROLS } from './controls.ts';
  import Finding from './Finding.svelte';
  import KeyPlan from './KeyPlan.svelte';
  import Requirement from './Requirement.svelte';
  import type { View } from './results.svelte.ts';
  import SectionFigure from './SectionFigure.svelte';
  import SectionTables from './SectionTables.svelte';
  import Status from './Status.svelte';
  import Working from './Working.svelte';

  const { section, number }: { section: Section; number: number } = $props();
  const page = getPage();
  const { form, results } = page;
  const { id, needs } = $derived(section);
  let onScreen = $state(false);
  let stageHeight = $state<number>();

  const view = $derived(
    onScreen ? results.now(section, form.values, form.faults) : (results.views.get(id) as View),
  );
  const outcome = $derived(view.outcome);
  const worked = $derived('sheet' in outcome ? outcome : undefined);
  const controls = $derived(SECTION_CONTROLS[id] ?? []);
</script>

<section
  class="widget stage-card"
  {id}
  aria-labelledby="{id}-title"
  data-section={id}
  data-status={statusOf(outcome)}
  style:--stage-height={stageHeight && `${stageHeight}px`}
  {@attach watchSight((seen) => (onScreen = seen))}
>
  <div class="opening-block">
    <div class="widget-head">
      <h2 id="{id}-title">
        <span class="section-number">{number}</span>
        <Text of="building.section.{id}" />
      </h2>
      <Status status={statusOf(outcome)} />
    </div>
    <p class="lead screen-only"><Text of="building.section.{id}.lead" /></p>
    <div class="widget-body" class:plain={!controls.length}>
      <div class="stage" bind:offsetHeight={stageHeight}>
        {#if worked}
          <SectionFigure {section} data={worked.data} />
        {:else if 'block' in outcome}
          <Blocked block={outcome.block} {id} />
        {/if}
      </div>
      {#if controls.length}
        <div class="controls">
          {#if id === 'beam' || id === 'column' || id === 'share'}<KeyPlan
              building={view.building}
              show={id}
            />{/if}
          {#each controls as name (name)}<Control {name} />{/each}
        </div>
      {/if}
    </div>
  </div>
  {#if worked}
    {@const { findings, requirements, verdicts, warnings, parts } = worked.sheet}
    <div class="outcome">
      <div class="findings">
        {#each findings as finding (finding.name)}<Finding {finding} />{/each}
      </div>
      <SectionTables {section} data={worked.data} />
      <div class="conclusion">
        {#each requirements as requirement (requirement.label.key)}<Requirement
            {requirement}
          />{/each}
        {#each verdicts as verdict, index (index)}<p><Text of={verdict} /></p>{/each}
      </div>
      {#each warnings as warning, index (index)}
        <p class="warning" data-warning>
          <b><Text of="widget.warning" />:</b>
          <Text of={warning} />
        </p>
      {/each}
      <p class="simplified">
        <b><Text of="building.simplified" /></b>
        <Text of="building.section.{id}.simplified" />
        <Citation source={ours} />
      </p>
      {#if Object.keys(needs).length}
        <p class="part-links screen-only">
          <span><Text of="building.builtOn" /></span>
          {#each Object.values(needs) as need (need.id)}<a href="#{need.id}">
              <Text of="building.section.{need.id}" />
            </a>{/each}
        </p>
      {/if}
      <Working {parts} />
    </div>
  {/if}
</section>
