<!-- @component Contents that follow `of` late, so that the drawing and the results answer the hand first. -->
<script lang="ts" generics="Content">
  import type { Snippet } from 'svelte';
  import { isDragging } from './follow.ts';
  import { Follower } from './follower.svelte.ts';

  interface Props {
    of: Content;
    children: Snippet<[Content]>;
    /** For lighter contents, which are late in a drag only. */
    brisk?: boolean;
  }

  const { of, children, brisk = false }: Props = $props();
  const shown = new Follower(
    () => of,
    () => !brisk || isDragging(),
  );
</script>

<div class="later" {@attach shown.keepUp}>{@render children(shown.current)}</div>
