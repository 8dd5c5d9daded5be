<script lang="ts">
  import { Label, provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/actions/sorter.ts';
  import ActionFigure from './ActionFigure.svelte';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
</script>

<ActionFigure label="sorter.opening" actions={['dead', 'live', 'dynamic', 'wind', 'snow', 'quake']}>
  <Label at={[180, 54]} text={t('sorter.deadShort')} tone="dead" small bold />
  <Label at={[180, 93]} text={t('sorter.liveShort')} tone="live" small bold />
  <Label at={[240, 156]} text={t('sorter.dynamicShort')} tone="live" small bold />
  <Label at={[44, 26]} text={t('sorter.wind')} tone="wind" small bold />
  <Label at={[278, 12]} text={t('sorter.snow')} anchor="left" tone="snow" small bold />
  <Label at={[284, 106]} text={t('sorter.quake')} anchor="left" tone="quake" small bold />
</ActionFigure>
