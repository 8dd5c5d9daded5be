<script lang="ts">
  import { Arrow, Drawing, Ground, Label, provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/concrete/thermal.ts';
  import Block from './Block.svelte';
  import Crack from './Crack.svelte';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
  const CRACKS = [
    [88, 82],
    [148, 56],
    [210, 52],
    [272, 80],
  ] as const;
</script>

<Drawing label="thermal.opening" height={186}>
  <Label at={[180, 14]} text={t('thermal.wallCools')} tone="imposed" bold />
  <Arrow from={[30, 32]} to={[90, 32]} tone="imposed" weight={2.4} />
  <Arrow from={[330, 32]} to={[270, 32]} tone="imposed" weight={2.4} />
  <rect class="concrete" x="30" y="44" width="300" height="84" />
  {#each CRACKS as [x, top] (x)}<Crack from={[x, 128]} to={[x, top]} />{/each}
  <Block x={14} y={128} width={332} height={22} />
  <Arrow from={[90, 139]} to={[34, 139]} weight={2.4} />
  <Arrow from={[270, 139]} to={[326, 139]} weight={2.4} />
  <Ground y={150} />
  <Label at={[180, 172]} text={t('thermal.footingHolds')} bold />
</Drawing>
