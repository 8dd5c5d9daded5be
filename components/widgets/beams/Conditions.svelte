<!-- @component Each condition of the coefficient method, with its verdict, its origin and its reason. -->
<script lang="ts">
  import { Citation, Text } from '#components/kit/index.ts';
  import type { Verdict } from '#core/beams/coefficient-conditions.ts';

  const { verdicts }: { verdicts: readonly Verdict[] } = $props();
</script>

<div>
  <b><Text of="beam-coefficients.conditions" /></b>
  <ul class="steps">
    {#each verdicts as { id, met, source, measure } (id)}
      <li data-condition={id} data-met={met}>
        <div class="step-head">
          <span class="verdict" class:failed={!met}>
            <span aria-hidden="true">{met ? '✓' : '✗'}</span>
            <Text of={met ? 'step.passed' : 'step.failed'} />
          </span>
          <Citation {source} />
        </div>
        <Text of="beam-coefficients.{id}" />
        {#if measure}
          {@const shown = { ...measure, value: Number(measure.value.toPrecision(4)) }}
          <b><Text of="beam-coefficients.here" params={{ measure: shown }} /></b>
        {/if}
        <p class="note"><Text of="beam-coefficients.{id}.why" /></p>
      </li>
    {/each}
  </ul>
</div>
