<!-- @component The hints that she has asked for. -->
<script lang="ts">
  import StepLine from '#components/kit/StepLine.svelte';
  import { breakBeforeOperators } from '#components/kit/tex-breaks.ts';
  import Tex from '#components/kit/Tex.svelte';
  import Text from '#components/kit/Text.svelte';
  import type { Hint } from '#core/problems/hints.ts';

  const { hints }: { hints: readonly Hint[] } = $props();
</script>

<ol class="steps hints" aria-live="polite">
  {#each hints as { kind, step }, index (index)}
    <li data-hint={kind}>
      {#if kind === 'step'}
        <StepLine {step} />
      {:else if step.kind === 'formula'}
        {@const side = kind === 'aim' ? step.symbolic : step.substituted}
        <div class="step-head"><span><Text of="practice.hint.{kind}" /></span></div>
        <div class="equation" dir="ltr">
          <Tex tex="{step.symbol} = {breakBeforeOperators(side)}" display />
        </div>
      {:else}
        <Text of="practice.hint.{step.kind}" />
        <Text of={step.kind === 'lookup' ? step.table : step.label} />
      {/if}
    </li>
  {/each}
</ol>
