<!-- @component Writes something once per unit system, if they differ, and lets CSS show one. It needs no script. -->
<script lang="ts" generics="Content">
  import type { UnitSystem } from '#core/calc/units.ts';
  import type { Snippet } from 'svelte';

  interface Props {
    of: (system: UnitSystem) => Content;
    children: Snippet<[Content]>;
  }

  const { of, children }: Props = $props();
  const si = $derived(of('si'));
  const kgf = $derived(of('kgf'));
</script>

{#if JSON.stringify(si) === JSON.stringify(kgf)}{@render children(si)}{:else}<span class="in-si">
    {@render children(si)}
  </span><span class="in-kgf">{@render children(kgf)}</span>{/if}
