<script lang="ts">
  import { Arrow, Drawing, Ground, indices, Label, provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/walls/ductility.ts';
  import { leaningWall } from './leaning.ts';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
</script>

<Drawing label="wall.ductilityOpening" height={200}>
  <polygon class="stroke thin dashed tone-muted" points="60,170 60,16 110,16 110,170" />
  <polygon class="concrete" points={leaningWall([60, 170], 50, 152, (up) => 44 * up ** 1.25)} />
  {#each indices(5) as crack (crack)}
    <path
      class="stroke thin"
      d="M{60 + crack * 1.5} {164 - crack * 9}l10 -1l8 2l{18 - crack * 4} 2"
    />
  {/each}
  <Arrow from={[66, 24]} to={[101, 24]} tone="quake" weight={2.4} />
  <polygon class="concrete" points="230,170 230,128 246,140 254,138 268,158 280,162 280,170" />
  <polygon class="concrete" points="238,128 247,20 297,24 286,158 275,154 262,134 253,136" />
  <path class="solid tone-muted" d="M285 169l6 -9l7 9zM302 169l3 -6l6 6zM316 169l2 -4l4 4z" />
  <path class="stroke tone-bad" d="M276 170q18 -12 6 -26" />
  <Arrow from={[208, 26]} to={[243, 26]} tone="quake" weight={2.4} />
  <Ground y={170} />
  <Label at={[85, 189]} text={t('wall.ductileWall')} tone="good" bold />
  <Label at={[255, 189]} text={t('wall.brittleWall')} tone="bad" bold />
</Drawing>
