<!-- @component A variable's name, then its symbol, which stays on the line of the last word. -->
<script lang="ts">
  import type { Translator } from '#src/i18n/translate.ts';
  import Tex from './Tex.svelte';
  import Text from './Text.svelte';
  import { getText } from './text-context.ts';

  const { of, t = getText() }: { of: { key: string; tex?: string }; t?: Translator } = $props();
</script>

<Text of={of.key} {t} />{#if of.tex}<span class="whole">&nbsp;<Tex tex={of.tex} /></span>{/if}
