<!-- @component An engineering drawing, 360 units wide, always left to right. -->
<script lang="ts">
  import type { Translatable } from '#src/i18n/translate.ts';
  import type { Snippet } from 'svelte';
  import { getText } from '../text-context.ts';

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
</script>

<svg
  class="drawing not-content"
  viewBox="0 0 360 {height}"
  role={interactive ? 'group' : 'img'}
  aria-label={t(label)}
>
  {@render children()}
</svg>
