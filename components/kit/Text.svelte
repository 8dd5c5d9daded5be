<!-- @component A translated text, with its formulas set and its quantities in the reader's units. -->
<script lang="ts">
  import type { Params } from '#core/calc/message.ts';
  import { piecesOf } from '#src/i18n/line-breaks.ts';
  import type { Translatable, Translator } from '#src/i18n/translate.ts';
  import BothSystems from './BothSystems.svelte';
  import Runs from './Runs.svelte';
  import Tex from './Tex.svelte';
  import { getText } from './text-context.ts';

  const {
    of,
    params,
    t = getText(),
  }: { of: Translatable; params?: Params; t?: Translator } = $props();
</script>

<BothSystems of={(system) => t.segments(of, params, system)}>
  {#snippet children(segments)}
    {#each piecesOf(segments) as { text, tex, before, after }, index (index)}{#if !tex}<Runs
          {text}
          rtl={t.lang === 'ar'}
        />{:else if before || after}<span class="whole">
          {before}<Tex tex={text} />{after}
        </span>{:else}<Tex
          tex={text}
        />{/if}{/each}{#if segments.every(({ tex }) => tex)}<!-- MathML alone gives a control no accessible name. --><span
        class="sr-only"
      >
        {t(of, params)}
      </span>{/if}
  {/snippet}
</BothSystems>
