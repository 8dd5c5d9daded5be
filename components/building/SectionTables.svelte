<!-- @component What a section sets out beside its numbers: the two methods, the load cases, the code's questions. -->
<script lang="ts">
  import { Quantity, Tex, Text, UnitLabel } from '#components/kit/index.ts';
  import CoefficientTables from '#components/widgets/beams/CoefficientTables.svelte';
  import DecisionChart from '#components/widgets/walls/DecisionChart.svelte';
  import { beamSection } from '#core/building/beam.ts';
  import { combinationsSection } from '#core/building/combinations.ts';
  import type { Section } from '#core/building/section.ts';
  import { wallSection } from '#core/building/wall.ts';
  import { getPage } from './context.ts';
  import { dataOf } from './data-of.ts';

  const { section, data }: { section: Section; data: unknown } = $props();
  const page = getPage();
  const beam = $derived(dataOf(beamSection, section, data));
  const actions = $derived(dataOf(combinationsSection, section, data));
  const design = $derived(dataOf(wallSection, section, data));
  const COLUMNS = [
    ['axial', 'N_U', 'kN'],
    ['moment', 'M_U', 'kN.m'],
    ['shear', 'V_U', 'kN'],
  ] as const;
  let open = $state(false);
</script>

{#if beam?.coefficients}
  {@const details = beam.coefficients}
  <p class="note"><Text of="beam.levels" /></p>
  {#if page.printing}
    <div class="extras"><CoefficientTables {details} beam={beam.beam} /></div>
  {:else}
    <details class="disclosure needs-script" bind:open>
      <summary><Text of="building.compare" /></summary>
      {#if open}<div class="extras"><CoefficientTables {details} beam={beam.beam} /></div>{/if}
    </details>
  {/if}
{:else if actions}
  <table class="ledger">
    <caption><Text of="building.cases" /></caption>
    <thead>
      <tr>
        <th scope="col"><Text of="combinations.number" /></th>
        {#each COLUMNS as [name, tex, unit] (name)}<th scope="col">
            <Tex {tex} /><br /><UnitLabel {unit} />
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each actions.cases as one (one.number)}
        <tr>
          <th scope="row">{one.number} · <Text of="combinations.family.{one.family}" /></th>
          {#each COLUMNS as [name, , unit] (name)}<td>
              <Quantity value={one[name]} {unit} bare />
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
{:else if design}
  <DecisionChart solution={design.governing} />
{/if}
