<!-- @component The results after a widget's controls. While they are off screen, they sit out a drag. -->
<script lang="ts">
  import { isDragging } from './follow.ts';
  import { Follower } from './follower.svelte.ts';
  import Result from './Result.svelte';
  import { watchSight } from './sight.ts';
  import { getSession } from './widget-context.ts';

  const { names }: { names: readonly string[] } = $props();
  const session = getSession();
  let onScreen = true;
  const shown = new Follower(
    () => session.solution.outputs,
    () => !onScreen && isDragging(),
  );
</script>

<div class="results" {@attach shown.keepUp} {@attach watchSight((seen) => (onScreen = seen))}>
  {#each names as name (name)}<Result {name} outputs={shown.current} />{/each}
</div>
