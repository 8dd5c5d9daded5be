<!-- @component A requirement with its verdict and, for one of strength, how much of the capacity is used. -->
<script lang="ts">
  import { Quantity, Text } from '#components/kit/index.ts';
  import type { Requirement } from '#core/building/sheet.ts';
  import Status from './Status.svelte';

  const { requirement, href }: { requirement: Requirement; href?: string } = $props();
  const { label, passed, usage } = $derived(requirement);
  /** Rounded away from the limit's other side, so that a failure never reads 100%. */
  const percent = $derived(
    usage === undefined ? 0 : (passed ? Math.round : Math.ceil)(100 * usage),
  );
</script>

<div class="requirement" class:failed={!passed}>
  <Status status={passed ? 'passed' : 'failed'} />
  <svelte:element this={href ? 'a' : 'span'} {href}><Text of={label} /></svelte:element>
  {#if usage !== undefined}
    <span class="usage">
      <span class="gauge" style:--used="{Math.min(100, percent)}%"></span><Quantity
        value={percent}
        unit="%"
      />
    </span>
  {/if}
</div>
