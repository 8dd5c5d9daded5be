<script lang="ts">
  import {
    Arrow,
    Drawing,
    Frame,
    Ground,
    indices,
    Label,
    provideText,
    SpreadLoad,
  } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/safety/combinations.ts';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
</script>

<Drawing label="combinations.opening" height={196}>
  <Frame base={[130, 146]} width={100} height={116} storeys={5} bays={3} ghost />
  <Frame
    base={[130, 146]}
    width={100}
    height={116}
    storeys={5}
    bays={3}
    shift={(across, up) => [18 * up, (across - 0.5) * 10 * up]}
  />
  <SpreadLoad from={[148, 24]} to={[248, 34]} depth={16} tone="dead" />
  {#each indices(5) as floor (floor)}
    <Arrow
      from={[110 - 8 * floor, 123 - 23.2 * floor]}
      to={[129 + 3.6 * floor, 123 - 23.2 * floor]}
      tone="quake"
    />
  {/each}
  <Label at={[62, 30]} symbol="E" tone="quake" bold />
  <Label at={[262, 22]} symbol="D" tone="dead" bold />
  <Ground y={146} from={40} to={320} />
  <Arrow from={[130, 158]} to={[130, 188]} tone="bad" weight={2.5} />
  <Arrow from={[230, 192]} to={[230, 156]} weight={4} />
  <Label at={[118, 174]} text={t('combinations.pulled')} anchor="right" tone="bad" bold />
  <Label at={[244, 174]} text={t('combinations.pressed')} anchor="left" bold />
</Drawing>
