<!-- @component A section's steps under their headings. Nothing is rendered while the fold is closed. -->
<script lang="ts">
  import { Later, Steps, Text } from '#components/kit/index.ts';
  import type { Part } from '#core/building/sheet.ts';
  import { getPage } from './context.ts';
  import PartLinks from './PartLinks.svelte';

  const { parts }: { parts: readonly Part[] } = $props();
  const page = getPage();
  let open = $state(false);
</script>

{#snippet working(shown: readonly Part[])}
  {#each shown as part, index (index)}
    <h3><Text of={part.title} /></h3>
    <PartLinks {part} />
    <Steps steps={part.steps} />
  {/each}
{/snippet}

{#if page.printing}
  <div class="working">{@render working(parts)}</div>
{:else}
  <details class="disclosure working needs-script" bind:open>
    <summary><Text of="widget.steps" /></summary>
    {#if open}<Later of={parts} children={working} />{/if}
  </details>
{/if}
