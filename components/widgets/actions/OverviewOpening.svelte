<script lang="ts">
  import { provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/actions/sorter.ts';
  import ActionFigure from './ActionFigure.svelte';

  const { lang }: { lang: Language } = $props();
  provideText(() => lang, texts);
</script>

<ActionFigure
  label="sorter.opening"
  actions={['dead', 'live', 'dynamic', 'wind', 'snow', 'quake']}
/>
