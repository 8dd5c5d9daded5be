<!-- @component A formula, always left to right. `display` sets fractions at full size. -->
<script lang="ts">
  import { texMarkup } from './tex-markup.ts';

  const { tex, display = false }: { tex: string; display?: boolean } = $props();
  const source = $derived(display ? `\\displaystyle ${tex}` : tex);
</script>

<!-- svelte-ignore hydration_html_changed -->
<!-- eslint-disable-next-line svelte/no-at-html-tags -- KaTeX's output, from the course's own TeX -->
<span class="tex" {@attach texMarkup.live(source)}>{@html texMarkup.built(source)}</span>
