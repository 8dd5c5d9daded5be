<script lang="ts">
  import { Arrow, Drawing, Ground, indices, Label, provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/concrete/thermal.ts';
  import Crack from './Crack.svelte';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
</script>

<Drawing label="thermal.hydration" height={160}>
  <rect class="concrete" x="50" y="40" width="260" height="108" />
  {#each indices(3) as ring (ring)}
    <ellipse class="tint tone-quake" cx="180" cy="100" rx={112 - 28 * ring} ry={40 - 10 * ring} />
  {/each}
  {#each [96, 152, 208, 264] as x (x)}<Crack from={[x, 40]} to={[x, 62]} />{/each}
  {#each [70, 120] as y (y)}
    <Arrow from={[46, y]} to={[20, y]} tone="quake" weight={1} />
    <Arrow from={[314, y]} to={[340, y]} tone="quake" weight={1} />
  {/each}
  <Label at={[180, 100]} text={t('thermal.hotCore')} bold />
  <Label at={[180, 24]} text={t('thermal.coolSkin')} tone="wind" bold />
  <Ground y={148} />
</Drawing>
