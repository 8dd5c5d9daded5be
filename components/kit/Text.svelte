<!-- @component A translated text, with its formulas set and its quantities in the reader's units. -->
<script lang="ts">
  import type { Params } from '#core/calc/message.ts';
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
    {#each segments as { text, tex }, index (index)}{#if tex}<Tex tex={text} />{:else}<Runs
          {text}
          rtl={t.lang === 'ar'}
        />{/if}{/each}{#if segments.every(({ tex }) => tex)}<!-- MathML alone gives a control no accessible name. --><span
        class="sr-only"
      >
        {t(of, params)}
      </span>{/if}
  {/snippet}
</BothSystems>
