<!-- @component Contents that follow `of` one frame late, so that the drawing and the results answer the hand first. -->
<script lang="ts" generics="Content">
  import { untrack, type Snippet } from 'svelte';
  import { nextPaint } from './next-paint.ts';

  const { of, children }: { of: Content; children: Snippet<[Content]> } = $props();
  let shown = $state.raw(untrack(() => of));

  $effect(() => {
    if (of !== untrack(() => shown)) void nextPaint().then(() => (shown = of));
  });
</script>

{@render children(shown)}
