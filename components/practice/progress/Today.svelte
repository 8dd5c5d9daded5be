<!-- @component What the spaced schedule says to review today, the longest overdue first. -->
<script lang="ts">
  import Runs from '#components/kit/Runs.svelte';
  import { getText } from '#components/kit/text-context.ts';
  import Text from '#components/kit/Text.svelte';
  import { problemHref, questionsHref } from '../links.ts';
  import { getOutline } from '../outline.ts';
  import { dateText } from './dates.ts';
  import { isDueToday, type Memories } from './memory.ts';

  const { memories, now }: { memories: Memories; now: number } = $props();
  const t = getText();
  const outline = getOutline();
  const dueAt = (item: string): number => memories.get(item)?.due ?? Infinity;
  const problems = $derived(
    outline
      .flatMap(({ title, problems: own }) => own.map(({ id }) => ({ id, title })))
      .filter(({ id }) => isDueToday(memories.get(id), now))
      .sort((a, b) => dueAt(a.id) - dueAt(b.id)),
  );
  const questions = $derived(
    outline
      .flatMap((lesson) => lesson.questions)
      .filter((id) => isDueToday(memories.get(`q:${id}`), now)),
  );
  const next = $derived(Math.min(...[...memories.keys()].map(dueAt)));
</script>

{#if problems.length || questions.length}
  <ul class="choices" data-due>
    {#each problems as { id, title } (id)}
      <li>
        <a href={problemHref(t.lang, id)}>
          <span><Text of="problem.{id}.title" /></span> <small><Runs text={title} /></small>
        </a>
      </li>
    {/each}
    {#if questions.length}
      <li>
        <a class="concepts" href={questionsHref(t.lang, questions)}>
          <span><Text of="progress.dueQuestions" params={{ count: questions.length }} /></span>
        </a>
      </li>
    {/if}
  </ul>
{:else if memories.size}
  <p><Text of="progress.nothingDue" params={{ date: dateText(t.lang, next) }} /></p>
{:else}
  <p><Text of="progress.nothingYet" /></p>
{/if}
