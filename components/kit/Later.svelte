<!-- @component Contents that follow `of` late, so that the drawing and the results answer the hand first. -->
<script lang="ts" generics="Content">
  import type { Snippet } from 'svelte';
  import { Follower } from './follower.svelte.ts';

  const { of, children }: { of: Content; children: Snippet<[Content]> } = $props();
  const shown = new Follower(() => of);
</script>

<div class="later" {@attach shown.keepUp}>{@render children(shown.current)}</div>
