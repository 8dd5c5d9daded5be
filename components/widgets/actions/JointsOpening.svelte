<script lang="ts">
  import { Arrow, Drawing, Frame, Ground, provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/actions/other-actions.ts';

  const { lang }: { lang: Language } = $props();
  provideText(() => lang, texts);
  const frame = { base: [36, 130], width: 288, height: 64, storeys: 2, bays: 9 } as const;
</script>

<Drawing label="expansion-joints.opening" height={142}>
  <circle class="solid tone-imposed" cx="180" cy="24" r="11" />
  <circle class="stroke thick dashed tone-imposed" cx="180" cy="24" r="18" />
  <Frame {...frame} shift={(across, up) => [(across - 0.5) * 44 * up, 0]} />
  <Frame {...frame} ghost />
  <Arrow from={[120, 52]} to={[16, 52]} tone="imposed" weight={2} />
  <Arrow from={[240, 52]} to={[344, 52]} tone="imposed" weight={2} />
  <Ground y={130} />
</Drawing>
