<script lang="ts">
  import {
    Arrow,
    Drawing,
    Ground,
    indices,
    Label,
    Moment,
    provideText,
  } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/walls/bending.ts';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
</script>

<Drawing label="wall.bendingOpening" height={200}>
  <polygon class="concrete" points="60,170 60,112 300,58 300,170" />
  <polygon class="solid tone-accent" fill-opacity="0.3" points="60,170 60,112 122,98 122,170" />
  {#each indices(7) as bar (bar)}
    {@const x = 72 + bar * 36}
    <path
      class="stroke tone-{bar > 1 ? 'live' : 'ink'}"
      d="M{x} 178V{112 - (x - 60) * 0.225 - 6}"
    />
  {/each}
  <path
    class="stroke thin"
    d="M300 150l-30 -3l-34 4l-40 -2l-44 3M300 120l-28 2l-36 -2l-46 8M300 88l-30 5l-40 4"
  />
  <path class="stroke thin dashed" d="M46 98H314M122 84V170" />
  <Arrow from={[180, 34]} to={[180, 76]} tone="dead" weight={2.6} />
  <Label at={[192, 56]} symbol="N" tone="dead" />
  <Moment at={[180, 56]} radius={38} clockwise={false} tone="quake" />
  <Label at={[226, 28]} symbol="M" tone="quake" />
  <Arrow from={[50, 98]} to={[50, 114]} tone="accent" />
  <Arrow from={[310, 98]} to={[310, 56]} tone="live" />
  <Label at={[50, 82]} text={t('wall.shorter')} tone="accent" bold />
  <Label at={[310, 42]} text={t('wall.longer')} tone="live" bold />
  <Ground y={170} from={30} to={330} depth={14} />
</Drawing>
