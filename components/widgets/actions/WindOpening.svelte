<script lang="ts">
  import {
    Arrow,
    Drawing,
    Frame,
    Ground,
    indices,
    Label,
    provideText,
  } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/actions/wind.ts';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
  const frame = { base: [160, 190], width: 72, height: 150, storeys: 10, bays: 3 } as const;
</script>

<Drawing label="wind.opening" height={200}>
  <path
    class="stroke thin tone-wind"
    d="M10 34C90 34 120 12 190 12S300 26 350 26M10 48C100 48 125 25 190 25S300 42 350 42"
  />
  {#each indices(7) as row (row)}
    {@const y = 172 - row * 18}
    <Arrow from={[110 - 36 * Math.sqrt(row), y]} to={[154, y]} tone="wind" />
    <Arrow from={[240 + row * 2, y]} to={[266 + row * 4, y]} tone="wind" weight={1} />
  {/each}
  <Frame {...frame} ghost />
  <Frame {...frame} shift={(_, up) => [14 * up * up, 0]} />
  <Ground y={190} />
  <Label at={[52, 168]} text={t('wind.push')} tone="wind" bold />
  <Label at={[312, 168]} text={t('wind.suction')} tone="wind" bold />
</Drawing>
