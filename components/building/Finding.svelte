<!-- @component A reported number. It opens to show the step that gave it. -->
<script lang="ts">
  import { Name, Quantity, Text } from '#components/kit/index.ts';
  import StepLine from '#components/kit/StepLine.svelte';
  import type { Finding } from '#core/building/sheet.ts';
  import { FIGURES } from '#core/calc/format.ts';
  import PartLinks from './PartLinks.svelte';

  const { finding }: { finding: Finding } = $props();
  const { name, value, unit, symbol } = $derived(finding);
  const key = $derived(finding.label.key);
  let open = $state(false);
</script>

<details class="finding" name="finding" bind:open>
  <summary>
    <span><Name of={{ key, tex: symbol }} /></span>
    <output {name} data-value={value} aria-live="off">
      <Quantity {value} {unit} figures={FIGURES} />
    </output>
  </summary>
  {#if open}
    <div class="origin screen-only">
      <b><Text of={finding.part.title} /></b>
      <StepLine step={finding.step} />
      <PartLinks part={finding.part} />
    </div>
  {/if}
</details>
