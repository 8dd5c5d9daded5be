<!-- @component A calculation's working, line by line. -->
<script lang="ts">
  import type { Step } from '#core/calc/step.ts';
  import type { Translator } from '#src/i18n/translate.ts';
  import StepLine from './StepLine.svelte';
  import Text from './Text.svelte';
  import { getText } from './text-context.ts';

  const { steps, t = getText() }: { steps: readonly Step[]; t?: Translator } = $props();
</script>

<ol class="steps not-content">
  {#each steps as step, index (index)}
    <li><StepLine {step} {t} /></li>
  {/each}
</ol>
<p class="in-kgf note"><Text of="step.inSi" {t} /></p>
