<!-- @component One step: what it is, its clause, then formula, numbers and result. -->
<script lang="ts">
  import type { Step } from '#core/calc/step.ts';
  import type { Translator } from '#src/i18n/translate.ts';
  import Citation from './Citation.svelte';
  import { stepTex } from './step-tex.ts';
  import Tex from './Tex.svelte';
  import Text from './Text.svelte';
  import { getText } from './text-context.ts';

  const { step, t = getText() }: { step: Step; t?: Translator } = $props();
  const { finding, pieces, converted } = $derived(stepTex(step));
</script>

<div class="step not-content" data-step={step.id}>
  <div class="step-head">
    <span>
      <Text of={step.label} {t} />
      {#if step.kind === 'lookup' && step.rowLabel}(<Text of={step.rowLabel} {t} />){/if}
      {#if step.kind === 'check'}
        <span class="verdict" class:failed={!step.passed}>
          <span aria-hidden="true">{step.passed ? '✓' : '✗'}</span>
          <Text of={step.passed ? 'step.passed' : 'step.failed'} {t} />
        </span>
      {/if}
    </span>
    {#if step.kind === 'lookup' && step.tableNumber}
      <span class="citation">
        <Text of="table.number" params={{ number: step.tableNumber }} {t} />
      </span>
    {:else}
      <Citation source={step.source} {t} />
    {/if}
  </div>
  {#if finding || pieces.length}
    <div class="equation" dir="ltr">
      {#if finding}<Tex
          tex={pieces.length ? `${finding} \\;\\Rightarrow\\;` : finding}
          display
        />{/if}
      {#each pieces as tex, index (index)}<Tex {tex} display />{/each}
      {#if converted}<span class="in-kgf"><Tex tex={converted} display /></span>{/if}
    </div>
  {/if}
</div>
