<script lang="ts">
  import { Drawing, Person, provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/safety/load-test.ts';
  import TestedMember from './TestedMember.svelte';

  const { lang }: { lang: Language } = $props();
  provideText(() => lang, texts);
</script>

<Drawing label="load-test.opening" height={152}>
  <TestedMember sag={14} loaded />
  <Person at={[342, 142]} height={56} tone="accent" />
</Drawing>
