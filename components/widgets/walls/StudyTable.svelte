<!-- @component Our results for a study, with the paper's printed value under each where it has one. -->
<script lang="ts">
  import { Quantity, Tex, Text, UnitLabel } from '#components/kit/index.ts';
  import { wallDuctility } from '#core/walls/ductility.ts';
  import type { StudyView } from './study-view.ts';

  const { varies, cases, chosen }: StudyView = $props();
  const NAMES = ['yieldCurvature', 'ultimateCurvature', 'ductility', 'peakMoment'] as const;
  const { outputs } = wallDuctility;
</script>

<table class="code-table" data-compared>
  <caption><Text of="wall.compared" /></caption>
  <thead>
    <tr>
      {#each [varies, ...NAMES.map((name) => outputs[name])] as { tex, unit }, column (column)}
        <th scope="col"><Tex {tex} /><small><UnitLabel {unit} /></small></th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each cases as entry, index (index)}
      <tr aria-current={entry === chosen || undefined}>
        <th scope="row"><Quantity value={entry.value} unit={varies.unit} bare /></th>
        {#each NAMES as name (name)}
          {@const printed = entry.printed[name]}
          {@const { unit } = outputs[name]}
          <td>
            <Quantity value={entry.solution.outputs[name]} {unit} figures={3} bare />
            {#if printed}<small class="printed">
                <Quantity value={printed} {unit} bare />
              </small>{/if}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    margin-block: 0;
    font-size: 0.875rem;
  }
  table .printed {
    color: var(--live);
  }
</style>
