<!-- @component A part's answer. -->
<script lang="ts">
  import Quantity from '#components/kit/Quantity.svelte';
  import Text from '#components/kit/Text.svelte';
  import type { Part } from '#core/problems/part.ts';

  const { part }: { part: Part } = $props();
</script>

{#if part.kind === 'number'}
  <Quantity value={part.answer} unit={part.unit} />
{:else}
  <Text of="option.{part.answer}" />
{/if}
