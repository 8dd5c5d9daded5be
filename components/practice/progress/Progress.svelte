<!-- @component The progress page. -->
<script lang="ts">
  import Quantity from '#components/kit/Quantity.svelte';
  import Runs from '#components/kit/Runs.svelte';
  import Text from '#components/kit/Text.svelte';
  import StorageNotice from '#components/storage/StorageNotice.svelte';
  import Transfer from '#components/storage/Transfer.svelte';
  import { pageHref } from '#src/i18n/routes.ts';
  import { progressFormat, progressStore } from '#src/storage/progress.ts';
  import { onMount } from 'svelte';
  import { percent } from '../entries.ts';
  import { lessonPracticeHref, paperQuery } from '../links.ts';
  import Meter from '../Meter.svelte';
  import { partsOf, startPage, type PageProps } from '../outline.ts';
  import { dateText } from './dates.ts';
  import LeftOff from './LeftOff.svelte';
  import { masteryOf, memoriesOf, type Memories } from './memory.ts';
  import Today from './Today.svelte';

  const props: PageProps = $props();
  const { t, outline } = startPage(() => props);
  const store = progressStore();
  let live = $state(false);
  let erasing = $state(false);
  let eraser: HTMLButtonElement;
  let now = $state(Date.now());
  let memories = $state.raw<Memories>(new Map());
  const data = $derived(live ? $store.data : progressFormat.empty);
  const exams = $derived(
    Object.entries(data.exams)
      .filter(([, { ended }]) => ended)
      .sort(([, a], [, b]) => b.at - a.at),
  );

  onMount(() => (live = true));
  $effect(() => void memoriesOf(data.results, now).then((found) => (memories = found)));

  function erase(): void {
    store.erase();
    erasing = false;
    eraser.focus();
  }
</script>

<svelte:document onvisibilitychange={() => (now = Date.now())} />

<div class="practice wide not-content">
  <p class="warning no-script"><Text of="progress.noScript" /></p>
  {#if live}<StorageNotice {store} />{/if}
  <nav class="buttons" aria-label={t('progress.title')}>
    <a href={pageHref(t.lang, 'practice')}><Text of="practice.title" /></a>
    <a href={pageHref(t.lang, 'exam')}><Text of="practice.toExam" /></a>
  </nav>
  <h2><Text of="progress.leftOff" /></h2>
  <LeftOff {data} />
  <h2><Text of="progress.today" /></h2>
  <Today {memories} {now} />

  <h2><Text of="progress.mastery" /></h2>
  <p class="note"><Text of="progress.masteryAbout" /></p>
  {#each partsOf(outline) as part (part)}
    <h3><Text of="part.{part}" /></h3>
    <ul class="meters">
      {#each outline.filter((lesson) => lesson.part === part) as lesson (lesson.slug)}
        {@const { share, tried, count } = masteryOf(lesson, memories)}
        <li data-mastery={lesson.slug} data-value={share}>
          <a href={lessonPracticeHref(t.lang, lesson.slug)}><Runs text={lesson.title} /></a>
          <span>
            {#if tried}
              <small><Text of="progress.tried" params={{ done: tried, count }} /></small>
            {:else if data.visits[lesson.slug]}
              <small><Text of="progress.read" /></small>
            {/if}
            <Quantity {...percent(share)} />
          </span>
          <Meter {share} />
        </li>
      {/each}
    </ul>
  {/each}

  {#if exams.length}
    <h2><Text of="progress.exams" /></h2>
    <ul class="meters">
      {#each exams as [id, { at, paper, minutes, score = 0 }] (id)}
        <li>
          <a href={pageHref(t.lang, 'exam') + paperQuery(paper, minutes)}>{dateText(t.lang, at)}</a>
          <Quantity {...percent(score)} />
          <Meter share={score} />
        </li>
      {/each}
    </ul>
  {/if}

  <h2><Text of="progress.data" /></h2>
  <p class="note"><Text of="progress.dataAbout" /></p>
  <Transfer {store} />
  <div role="status">
    {#if erasing}<p class="warning"><Text of="progress.eraseConfirm" /></p>{/if}
  </div>
  <div class="buttons">
    <button
      bind:this={eraser}
      type="button"
      class:link={!erasing}
      onclick={() => (erasing = !erasing)}
    >
      <Text of={erasing ? 'progress.eraseNo' : 'progress.erase'} />
    </button>
    {#if erasing}<button type="button" onclick={erase}><Text of="progress.eraseYes" /></button>{/if}
  </div>
</div>
