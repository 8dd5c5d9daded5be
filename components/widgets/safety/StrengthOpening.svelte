<script lang="ts">
  import { Arrow, Drawing, Label, provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/safety/strength-factor.ts';
  import CrushedColumn from './CrushedColumn.svelte';
  import FailedBeam from './FailedBeam.svelte';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
</script>

<Drawing label="strength-factor.opening" height={190}>
  <Arrow from={[95, 58]} to={[95, 110]} tone="live" weight={3} />
  <FailedBeam at={[20, 96]} ductile />
  <Arrow from={[275, 4]} to={[275, 38]} tone="live" weight={3} />
  <CrushedColumn at={[275, 40]} />
  <Label at={[95, 175]} text={t('strength-factor.gradual')} tone="good" bold />
  <Label at={[275, 175]} text={t('strength-factor.sudden')} tone="bad" bold />
</Drawing>
