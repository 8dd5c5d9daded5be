<!-- @component Why the input at `name` is refused, if it is. -->
<script lang="ts">
  import Text from './Text.svelte';
  import { getSession } from './widget-context.ts';

  const { name, id }: { name: string; id?: string } = $props();
  const session = getSession();
  const fault = $derived(session.faults.find(({ path }) => path === name));
</script>

{#if fault}
  <p class="fault" {id} role="alert"><Text of={session.describe(fault)} /></p>
{/if}
