<!-- @component The exam page: setting, sitting, marks or printing, as its address and the saved exams say. -->
<script lang="ts">
  import Text from '#components/kit/Text.svelte';
  import StorageNotice from '#components/storage/StorageNotice.svelte';
  import { MAX_COPIES, minutesFor, nameOf } from '#core/problems/paper.ts';
  import { progressStore } from '#src/storage/progress.ts';
  import { onMount } from 'svelte';
  import { Address } from '../address.svelte.ts';
  import { lastExam } from '../entries.ts';
  import { paperQuery } from '../links.ts';
  import { startPage, type PageProps } from '../outline.ts';
  import Marked from './Marked.svelte';
  import Papers from './Papers.svelte';
  import Setup from './Setup.svelte';
  import SharedPaper from './SharedPaper.svelte';
  import Sitting from './Sitting.svelte';
  import { MAX_MINUTES, paperOf } from './sitting.ts';
  import { wholeNumber } from './whole-number.ts';

  const props: PageProps = $props();
  startPage(() => props);
  const address = new Address();
  const store = progressStore();
  let live = $state(false);

  const listed = $derived(address.query.get('paper'));
  const paper = $derived(listed ? paperOf(listed.split(',')) : undefined);
  const names = $derived(paper?.map(nameOf) ?? []);
  const minutes = $derived(
    address.query.has('minutes')
      ? wholeNumber(address.query.get('minutes'), MAX_MINUTES)
      : paper && minutesFor(paper),
  );
  const copies = $derived(wholeNumber(address.query.get('copies'), MAX_COPIES));
  const id = $derived(lastExam($store.data, (exam) => exam.paper.join() === names.join()));
  const exam = $derived(id ? $store.data.exams[id] : undefined);
  const unfinished = $derived(
    $store.data.exams[
      lastExam($store.data, (saved) => !saved.ended && !!paperOf(saved.paper)) ?? ''
    ],
  );

  // After a dead battery she may come back by the menu, not by the address that she had.
  onMount(() => {
    live = true;
    if (!location.search && unfinished)
      address.replace(paperQuery(unfinished.paper, unfinished.minutes));
  });
</script>

<div class="practice wide not-content" data-view tabindex="-1" {@attach address.follow}>
  <p class="warning no-script"><Text of="practice.noScript" /></p>
  {#if live}<StorageNotice {store} />{/if}
  {#if listed !== null && !paper}
    <p class="fault" role="alert"><Text of="exam.badLink" /></p>
  {:else if paper && !minutes}
    <p class="fault" role="alert"><Text of="exam.badMinutes" params={{ most: MAX_MINUTES }} /></p>
  {:else if address.query.has('copies') && !copies}
    <p class="fault" role="alert"><Text of="exam.badCopies" params={{ most: MAX_COPIES }} /></p>
  {/if}
  {#if !paper || !minutes}
    {#if live && unfinished}
      <p>
        <a href={paperQuery(unfinished.paper, unfinished.minutes)}><Text of="exam.unfinished" /></a>
      </p>
    {/if}
    <Setup go={(query) => address.go(query)} />
  {:else if copies}
    {#key address.query}<Papers {paper} {minutes} {copies} />{/key}
  {:else if exam?.ended}
    <Marked {exam} {paper} />
  {:else if id && exam}
    {#key id}<Sitting {id} {exam} {paper} />{/key}
  {:else}
    <SharedPaper
      {paper}
      {minutes}
      onprepare={(count) => address.go(paperQuery(names, minutes, count))}
    />
  {/if}
</div>
