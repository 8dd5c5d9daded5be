<script lang="ts">
  import { Arrow, Drawing, Ground, indices, Label, provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/walls/materials.ts';
  import { cantilever, leaningWall } from './leaning.ts';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
  const sway = (up: number): number => 30 * cantilever(up);
</script>

<Drawing label="wall.materialsOpening" height={200}>
  <polygon class="concrete" points={leaningWall([135, 186], 80, 172, sway)} />
  {#each indices(5) as floor (floor)}
    {@const up = (floor + 1) / 5}
    {@const [x, y] = [135 + sway(up), 186 - 172 * up]}
    <path class="stroke thick tone-muted" d="M{x - 16} {y}h112" />
    <Arrow from={[x - 34 - 50 * up, y]} to={[x - 20, y]} tone="quake" />
  {/each}
  <path class="stroke tone-live" d="M141 192V178Q141 140 147 112" />
  <path
    class="stroke thin"
    d="M135 180l14 -2l10 3l16 -1l14 3M135 170l12 1l12 -2l16 6M136 160l10 -1l16 5M138 143l9 1l8 3"
  />
  <path
    class="solid tone-accent"
    d="M215 186h-18l5 -8l4 1l3 -9l7 -6zM221 185l4 -6l4 6zM232 185l2 -4l4 4z"
  />
  <Ground y={186} />
  <Label at={[128, 173]} text={t('wall.stretched')} anchor="right" tone="live" bold />
  <Label at={[228, 168]} text={t('wall.squeezed')} anchor="left" tone="accent" bold />
</Drawing>
