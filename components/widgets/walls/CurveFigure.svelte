<!-- @component `WallCurve` for a lesson's figure, outside any widget. -->
<script lang="ts">
  import { provideText } from '#components/kit/index.ts';
  import type { MomentCurvature } from '#core/walls/curve.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/walls/section.ts';
  import WallCurve from './WallCurve.svelte';

  const { lang, curve }: { lang: Language; curve: MomentCurvature } = $props();
  provideText(() => lang, texts);
</script>

<WallCurve {curve} upTo={1.15 * curve.ultimate.curvature} />
