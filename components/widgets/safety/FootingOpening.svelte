<script lang="ts">
  import { Arrow, Drawing, Label, provideText, SpreadLoad } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/safety/footing.ts';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);

  const CASES = [
    { x: 60, offset: 2, from: -48, low: 26, high: 33 },
    { x: 180, offset: 12, from: -48, low: 8, high: 52 },
    { x: 300, offset: 26, from: -18, low: 0, high: 86 },
  ];
</script>

<Drawing label="footing.opening" height={184}>
  {#each CASES as { x, offset, from, low, high } (x)}
    <path class="concrete" d="M{x - 9} 34h18v38h39v18h-96v-18h39z" />
    <Arrow from={[x + offset, 12]} to={[x + offset, 70]} tone="quake" weight={2.5} />
    <SpreadLoad
      from={[x + from, 92]}
      to={[x + 48, 92]}
      depth={-low}
      endDepth={-high}
      tone="dead"
      spacing={14}
    />
  {/each}
  <Label at={[264, 104]} text={t('footing.lifted')} tone="bad" small />
</Drawing>
