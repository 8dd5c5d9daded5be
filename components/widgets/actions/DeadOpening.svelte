<script lang="ts">
  import { Drawing, Label, Person, provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/actions/layers.ts';
  import { layers } from '#core/actions/layers.ts';
  import { solve } from '#core/calc/index.ts';
  import FloorSection from './FloorSection.svelte';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
</script>

<Drawing label="layers.opening" height={190}>
  <Person at={[84, 100]} height={88} />
  <Person at={[118, 100]} height={52} />
  <path class="outline tone-live" d="M170 100v-40h10v18h74v-18h10v40h-6v-6h-82v6z" />
  <FloorSection
    layers={solve(layers).inputs.layers}
    edges={[100, 107, 114, 133, 176, 183]}
    left={10}
    width={270}
  />
  <path class="stroke thin" d="M286 100h5v33h-5M286 135h5v41h-5" />
  <Label at={[296, 117]} text={t('layers.covering')} anchor="left" tone="dead" bold />
  <Label at={[296, 156]} text={t('layers.slab')} anchor="left" tone="dead" bold />
</Drawing>
