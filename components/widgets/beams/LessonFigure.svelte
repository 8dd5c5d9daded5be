<!-- @component A `BeamFigure` that stands alone in a lesson. -->
<script lang="ts">
  import { provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/beams/beam.ts';
  import type { ComponentProps } from 'svelte';
  import BeamFigure from './BeamFigure.svelte';

  type Props = Omit<ComponentProps<typeof BeamFigure>, 'children'> & { lang: Language };

  const { lang, beam, view, pattern, section, levels }: Props = $props();
  provideText(() => lang, texts);
</script>

<BeamFigure {beam} {view} {pattern} {section} {levels} />
