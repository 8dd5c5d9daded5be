<!-- @component The paper's conclusions, each tested under the half load and under equal loads. -->
<script lang="ts">
  import { Quantity, Text } from '#components/kit/index.ts';
  import { item } from '#core/beams/beam.ts';
  import { conclusionsAt } from '#core/beams/conclusions.ts';
  import { HALF_LOAD } from '#core/beams/study.ts';

  const { share }: { share: number } = $props();
  const [half, equal] = [conclusionsAt(HALF_LOAD), conclusionsAt(1)];
  const rows = half.map((first, index) => [first, item(equal, index)] as const);
  const columns = [
    { name: 'half', value: HALF_LOAD },
    { name: 'equal', value: 1 },
  ];
</script>

<table class="code-table wide">
  <caption><b><Text of="two-span-study.conclusions" /></b></caption>
  <thead>
    <tr>
      <th scope="col"><Text of="two-span-study.claim" /></th>
      {#each columns as { name, value } (name)}
        <th scope="col" class:chosen={share === value}><Text of="two-span-study.{name}" /></th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as both (both[0].id)}
      {@const [{ id, holds }, other] = both}
      <tr data-claim={id} data-changes={holds !== other.holds}>
        <th scope="row">
          {#if holds !== other.holds}<b><Text of="two-span-study.changes" /></b>{/if}
          <Text of="two-span-study.claim.{id}" />
          <small><Text of="two-span-study.claim.{id}.test" /></small>
        </th>
        {#each both as result, column (column)}
          <td class:chosen={share === item(columns, column).value}>
            <span class="verdict" class:failed={!result.holds}>
              <span aria-hidden="true">{result.holds ? '✓' : '✗'}</span>
              <Text of="result.{result.holds}" />
            </span>
            <small><Quantity value={result.least} to={result.most} /></small>
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  .chosen {
    background: var(--accent-wash);
  }
  tbody b {
    color: var(--caution);
  }
</style>
