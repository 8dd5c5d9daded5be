<!-- @component Where a rule comes from. Anything that is not from the three source works looks different. -->
<script lang="ts">
  import { isSourceWork, type Source } from '#core/calc/source.ts';
  import type { Translator } from '#src/i18n/translate.ts';
  import Text from './Text.svelte';
  import { getText } from './text-context.ts';

  const { source, t = getText() }: { source: Source; t?: Translator } = $props();
</script>

<span class="citation" class:outside={!isSourceWork(source.origin)}>
  <Text of="origin.{source.origin}" {t} />
  {#if source.clause}<bdi class="ltr whole" dir="ltr">§{source.clause}</bdi>{/if}
</span>
