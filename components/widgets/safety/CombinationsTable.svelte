<!-- @component Every combination with its signs and its value. -->
<script lang="ts">
  import { Quantity, Tex, Text } from '#components/kit/index.ts';
  import { breakBeforeOperators } from '#components/kit/tex-breaks.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import type { combinations } from '#core/safety/combinations.ts';

  const { solution }: { solution: SolutionOf<typeof combinations> } = $props();

  const rows = $derived(
    solution.steps.flatMap((step) =>
      step.kind === 'formula' && step.id.startsWith('combination-') ? step : [],
    ),
  );
  const { max, min } = $derived(solution.outputs);
</script>

<table class="code-table wide">
  <caption><Text of="combinations.all" /></caption>
  <tbody>
    {#each rows as { id, symbol, symbolic, value } (id)}
      <tr aria-current={value === max || value === min || undefined}>
        <th scope="row" dir="ltr"><Tex tex="{symbol} = {breakBeforeOperators(symbolic)}" /></th>
        <td>
          <Quantity {value} />
          {#if value === max || value === min}
            <small><Text of={value === max ? 'combinations.max' : 'combinations.min'} /></small>
          {/if}
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    direction: ltr;
  }
  th {
    font-size: 0.8125rem;
  }
  small {
    display: block;
  }
</style>
