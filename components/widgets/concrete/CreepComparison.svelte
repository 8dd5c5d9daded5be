<!-- @component The lecture's hand-rounded results for its column, beside the unrounded ones. -->
<script lang="ts">
  import { Quantity, Tex, Text } from '#components/kit/index.ts';
  import { solve } from '#core/calc/index.ts';
  import { creep } from '#core/concrete/creep.ts';
  import { CLIMATES, lectureColumn } from '#core/concrete/lecture-column.ts';

  const RESULTS = ['coefficient', 'totalStrain', 'shortening'] as const;
</script>

<table class="code-table">
  <caption><Text of="creep.comparison" /></caption>
  <thead>
    <tr>
      {#each ['creep.result', 'creep.printed', 'creep.exact'] as key (key)}
        <th scope="col"><Text of={key} /></th>
      {/each}
    </tr>
  </thead>
  {#each CLIMATES as climate (climate)}
    {@const { humidity, kc, printed } = lectureColumn[climate]}
    {@const { outputs } = solve(creep, { kc })}
    <tbody>
      <tr class="group">
        <th colspan="3" scope="rowgroup">
          <Text of="creep.atHumidity" params={{ humidity: { value: humidity, unit: '%' } }} />
        </th>
      </tr>
      {#each RESULTS as name (name)}
        {@const { tex, unit } = creep.outputs[name]}
        <tr>
          <th scope="row"><Tex {tex} /></th>
          <td><Quantity value={printed[name]} {unit} /></td>
          <td><Quantity value={outputs[name]} {unit} figures={4} /></td>
        </tr>
      {/each}
    </tbody>
  {/each}
</table>
