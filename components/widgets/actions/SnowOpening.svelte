<script lang="ts">
  import { Drawing, Label, provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/actions/snow.ts';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
</script>

<Drawing label="snow.opening" height={190}>
  <path class="soil" d="M44 168h76l50 -44l24 -8l40 -46h76l22 -40l28 30v130H44z" />
  <path class="ice" d="M214 93l20 -23h76l22 -40l28 30v30l-30 -8l-24 12l-36 -8l-28 12z" />
  <path class="stroke" d="M44 168h76l50 -44l24 -8l40 -46h76l22 -40l28 30" />
  <rect class="ice" x="0" y="170" width="44" height="20" />
  {#each [[58, 168], [248, 70]] as const as [x, y] (x)}
    <path class="concrete" d="M{x} {y}v-28h-4v-4h56v4h-4v28z" />
    <path class="outline" d="M{x + 8} {y}v-18h10v18zM{x + 28} {y - 10}v-9h12v9z" />
  {/each}
  <path class="ice" d="M243 38q-2 -20 12 -20q18 -4 34 0q14 0 12 20z" />
  <Label at={[82, 122]} text={t('snow.coast')} bold />
  <Label at={[206, 44]} text={t('snow.mountain')} tone="snow" bold />
</Drawing>
