<!-- @component An engineering drawing, 360 units wide, always left to right. -->
<script lang="ts">
  import type { Translatable } from '#src/i18n/translate.ts';
  import { onMount, type Snippet } from 'svelte';
  import { getText } from '../text-context.ts';
  import { setIsLive } from './systems.ts';

  interface Props {
    /** What it shows, for a reader who cannot see it. */
    label: Translatable;
    height: number;
    /** Set when it holds handles or other controls. */
    interactive?: boolean;
    children: Snippet;
  }

  const { label, height, interactive = false, children }: Props = $props();
  const t = getText();
  let live = $state(false);

  setIsLive(() => live);
  onMount(() => {
    live = true;
  });
</script>

<svg
  class="drawing not-content"
  viewBox="0 0 360 {height}"
  role={interactive ? 'group' : 'img'}
  aria-label={t(label)}
>
  {@render children()}
</svg>
