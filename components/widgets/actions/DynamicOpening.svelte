<script lang="ts">
  import { Arrow, Drawing, Label, Support, provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/actions/dynamic-factor.ts';
  import Lorry from './Lorry.svelte';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
</script>

<Drawing label="dynamic-factor.opening" height={150}>
  {#each [{ left: 14, sag: 14, name: 'parked' }, { left: 196, sag: 24, name: 'moving' }] as { left, sag, name } (name)}
    <path class="concrete" d="M{left} 84q75 {sag} 150 0v9q-75 {sag} -150 0z" />
    <Support at={[left + 4, 93]} />
    <Support at={[left + 146, 93]} kind="roller" />
    <Label at={[left + 75, 136]} text={t(`dynamic-factor.${name}`)} bold />
  {/each}
  <Lorry at={[89, 90]} size={1.4} />
  <Arrow from={[84, 26]} to={[84, 50]} tone="live" weight={3} />
  <Lorry at={[271, 94]} size={1.4} tilt={5} />
  <Arrow from={[266, 8]} to={[266, 54]} tone="live" weight={4} />
  <path class="stroke thin tone-muted" d="M204 58h28M212 66h20M200 74h30" />
</Drawing>
