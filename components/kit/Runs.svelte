<!-- @component Plain text, with its quantities and Latin phrases kept left to right if it is Arabic. -->
<script lang="ts">
  import { hasArabic, runClass, splitRuns } from '#src/i18n/bidi.ts';

  const { text, rtl = hasArabic(text) }: { text: string; rtl?: boolean } = $props();
</script>

<!-- `piece` keeps a run whose text is unchanged from being touched, and so restyled for its `dir`. -->
{#each rtl ? splitRuns(text) : [{ text, ltr: false }] as run, index (index)}{@const piece =
    run.text}{#if run.ltr}<bdi class={runClass(piece)} dir="ltr">
      {piece}
    </bdi>{:else}{piece}{/if}{/each}
