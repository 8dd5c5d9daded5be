<!-- @component Contents that follow `of` late, so that the drawing and the results answer the hand first. -->
<script lang="ts" generics="Content">
  import { untrack, type Snippet } from 'svelte';
  import { follow } from './follow.ts';

  const { of, children }: { of: Content; children: Snippet<[Content]> } = $props();
  const wanted = $derived(of);
  let shown = $state.raw(untrack(() => wanted));

  function keepUp(element: HTMLElement): (() => void) | undefined {
    if (wanted !== untrack(() => shown)) return follow(element, () => (shown = wanted));
  }
</script>

<div class="later" {@attach keepUp}>{@render children(shown)}</div>
