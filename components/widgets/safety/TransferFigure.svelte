<script lang="ts">
  import { Arrow, Drawing, Ground, indices, Label, provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/safety/combinations.ts';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
</script>

<Drawing label="combinations.transfer" height={160}>
  <rect class="concrete" x="135" y="8" width="90" height="102" />
  <path class="stroke thin tone-muted" d="M135 42h90M135 76h90" />
  <path class="solid tone-imposed" d="M135 110h10v40h-10zM215 110h10v40h-10z" />
  {#each indices(3) as floor (floor)}
    <Arrow from={[82 + 12 * floor, 10 + 33 * floor]} to={[133, 10 + 33 * floor]} tone="quake" />
  {/each}
  <Label at={[230, 58]} text={t('combinations.wall')} anchor="left" />
  <Label
    at={[230, 130]}
    text={t('combinations.supports')}
    anchor="left"
    tone="imposed"
    small
    bold
  />
  <Ground y={150} from={70} to={290} />
</Drawing>
