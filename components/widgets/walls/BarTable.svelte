<!-- @component Each row of bars with its strain, stress and force, for checking a sum by hand. -->
<script lang="ts">
  import { Quantity, Tex, Text, UnitLabel } from '#components/kit/index.ts';
  import type { WallState } from '#core/walls/equilibrium.ts';
  import type { Wall } from '#core/walls/section.ts';
  import { stressesOf } from '#core/walls/stresses.ts';

  const { wall, state }: { wall: Wall; state: WallState } = $props();
  const COLUMNS = [
    { tex: 'x', unit: 'mm' },
    { tex: '\\varepsilon', unit: '' },
    { tex: '\\sigma', unit: 'MPa' },
    { tex: '\\sigma A', unit: 'kN' },
  ] as const;
</script>

<table class="code-table">
  <caption><Text of="wall.barSigns" /></caption>
  <thead>
    <tr>
      {#each COLUMNS as { tex, unit } (tex)}
        <th scope="col"><Tex {tex} /><small><UnitLabel {unit} /></small></th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each stressesOf(wall, state).bars as { x, area, strain, stress }, row (row)}
      <tr>
        <th scope="row"><Quantity value={Math.round(x)} /></th>
        <td><Quantity value={strain} figures={3} /></td>
        <td><Quantity value={stress} unit="MPa" figures={3} bare /></td>
        <td><Quantity value={(stress * area) / 1e3} unit="kN" figures={3} bare /></td>
      </tr>
    {/each}
  </tbody>
</table>
