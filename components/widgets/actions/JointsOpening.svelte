<script lang="ts">
  import { Arrow, Drawing, Frame, Ground, Label, provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/actions/other-actions.ts';
  import Crack from '../concrete/Crack.svelte';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
  const frame = { base: [36, 130], width: 288, height: 64, storeys: 2, bays: 9 } as const;
  const sway = (across: number, up: number): number => (across - 0.5) * 44 * up;
</script>

<Drawing label="expansion-joints.opening" height={142}>
  <circle class="solid tone-imposed" cx="180" cy="24" r="11" />
  <circle class="stroke thick dashed tone-imposed" cx="180" cy="24" r="18" />
  <Frame {...frame} shift={(across, up) => [sway(across, up), 0]} />
  <Frame {...frame} ghost />
  {#each [0, 1] as end (end)}
    {#each [0.14, 0.38, 0.86] as up (up)}
      {@const [x, y] = [36 + 288 * end + sway(end, up), 130 - 64 * up]}
      <Crack from={[x - 8, y]} to={[x + 8, y]} />
    {/each}
  {/each}
  <Label at={[180, 53]} text={t('expansion-joints.grows')} tone="imposed" small bold />
  <Arrow from={[120, 52]} to={[16, 52]} tone="imposed" weight={2} />
  <Arrow from={[240, 52]} to={[344, 52]} tone="imposed" weight={2} />
  <Ground y={130} />
</Drawing>
