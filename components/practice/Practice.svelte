<!-- @component The practice page: the list, a problem or a run of questions, as its address says. -->
<script lang="ts">
  import Text from '#components/kit/Text.svelte';
  import StorageNotice from '#components/storage/StorageNotice.svelte';
  import { parseNumber } from '#core/calc/parse-number.ts';
  import { generatorOf, generators, isSeed } from '#core/problems/catalogue.ts';
  import { pageHref } from '#src/i18n/routes.ts';
  import { progressStore } from '#src/storage/progress.ts';
  import { onMount } from 'svelte';
  import { Address } from './address.svelte.ts';
  import { newSeed, problemQuery } from './links.ts';
  import { startPage, type PageProps } from './outline.ts';
  import Picker from './Picker.svelte';
  import PracticeProblem from './PracticeProblem.svelte';
  import Quiz from './Quiz.svelte';

  const props: PageProps = $props();
  const { t, outline } = startPage(() => props);
  const address = new Address();
  const param = (name: string): string => address.query.get(name)?.trim() ?? '';
  let live = $state(false);
  onMount(() => (live = true));

  const source = $derived(generatorOf(param('problem')));
  const seed = $derived.by(() => {
    const read = parseNumber(param('seed'));
    return 'value' in read && isSeed(read.value) ? read.value : undefined;
  });
  const lesson = $derived(outline.find(({ slug }) => slug === param('lesson')));
  const ids = $derived.by(() => {
    const items = param('questions').split(',');
    return outline.flatMap(({ slug, questions }) =>
      questions.filter((id) => items.includes(slug) || items.includes(id)),
    );
  });
  const fault = $derived(
    Object.entries({
      problem: source,
      seed: seed !== undefined,
      lesson,
      questions: ids.length,
    }).find(([name, found]) => param(name) && !found)?.[0],
  );

  $effect(() => {
    if (source && !param('seed')) address.replace(problemQuery(`${source.id}.${newSeed()}`));
  });

  const any = (): void =>
    address.go(problemQuery(generators[newSeed() % generators.length]?.id ?? ''));
</script>

<div class="practice wide not-content" data-view tabindex="-1" {@attach address.follow}>
  <p class="warning no-script"><Text of="practice.noScript" /></p>
  {#if live}<StorageNotice store={progressStore()} />{/if}
  <nav class="buttons" aria-label={t('practice.title')}>
    {#if source || lesson || ids.length}<a href={pageHref(t.lang, 'practice')}>
        <Text of="practice.all" />
      </a>{/if}
    <a href={pageHref(t.lang, 'exam')}><Text of="practice.toExam" /></a>
    <a href={pageHref(t.lang, 'progress')}><Text of="practice.toProgress" /></a>
  </nav>
  {#if fault}<p class="fault" role="alert"><Text of="practice.badLink.{fault}" /></p>{/if}
  {#if source && seed !== undefined}
    {#key `${source.id}.${seed}`}<PracticeProblem {source} {seed} />{/key}
  {:else if ids.length}
    {#key ids.join()}<Quiz {ids} />{/key}
  {:else if fault || !source}
    <Picker only={lesson} {live} onrandom={any} />
  {/if}
</div>
