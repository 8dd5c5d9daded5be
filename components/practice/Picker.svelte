<!-- @component Every problem and set of questions by lesson, or those of one lesson. -->
<script lang="ts">
  import Runs from '#components/kit/Runs.svelte';
  import { getText } from '#components/kit/text-context.ts';
  import Text from '#components/kit/Text.svelte';
  import { progressStore } from '#src/storage/progress.ts';
  import { itemOf, percent, unfinishedProblem } from './entries.ts';
  import { problemHref, questionsHref } from './links.ts';
  import { getOutline, partsOf, problemIn, type OutlineLesson } from './outline.ts';

  const { only, live, onrandom }: { only?: OutlineLesson; live: boolean; onrandom: () => void } =
    $props();
  const t = getText();
  const outline = getOutline();
  const store = progressStore();
  const long = outline.flatMap(({ problems }) => problems.filter(({ crossLesson }) => crossLesson));
  const resume = $derived(
    live && unfinishedProblem($store.data, (id) => problemIn(outline, id)?.parts),
  );
  const scores = $derived(
    new Map(
      Object.entries(live ? $store.data.results : {})
        .sort(([, a], [, b]) => a.at - b.at)
        .map(([key, { score }]) => [itemOf(key), score]),
    ),
  );
</script>

{#snippet choices(problems: OutlineLesson['problems'], lesson?: OutlineLesson)}
  <ul class="choices">
    {#each problems as { id, parts } (id)}
      {@const score = scores.get(id)}
      <li>
        <a href={problemHref(t.lang, id)}>
          <span><Text of="problem.{id}.title" /></span>
          <small>
            {#if score === undefined}
              <Text of="practice.parts" params={{ count: parts }} />
            {:else}
              <Text of="practice.lastScore" params={{ score: percent(score) }} />
            {/if}
          </small>
        </a>
      </li>
    {/each}
    {#if lesson?.questions.length}
      <li>
        <a class="concepts" href={questionsHref(t.lang, [lesson.slug])}>
          <span><Text of="practice.concepts" /></span>
          <small>
            <Text of="practice.questionCount" params={{ count: lesson.questions.length }} />
          </small>
        </a>
      </li>
    {/if}
  </ul>
{/snippet}

{#if only}
  <h2><Runs text={only.title} /></h2>
  {@render choices(only.problems, only)}
{:else}
  <div class="buttons">
    <button type="button" class="primary needs-script" onclick={onrandom}>
      <Text of="practice.any" />
    </button>
    {#if resume}
      <a href={problemHref(t.lang, resume)}>
        <Text of="practice.resume" params={{ title: { key: `problem.${itemOf(resume)}.title` } }} />
      </a>
    {/if}
  </div>
  <p class="buttons note">
    {#each partsOf(outline) as part (part)}<a href="#part-{part}">
        <Text of="part.{part}" />
      </a>{/each}
    {#if long.length}<a href="#cross-lesson"><Text of="practice.crossLesson" /></a>{/if}
  </p>
  {#each partsOf(outline) as part (part)}
    <h2 id="part-{part}"><Text of="part.{part}" /></h2>
    {#each outline.filter((lesson) => lesson.part === part) as lesson (lesson.slug)}
      <h3><span class="lesson-number">{lesson.number}</span> <Runs text={lesson.title} /></h3>
      {@render choices(
        lesson.problems.filter(({ crossLesson }) => !crossLesson),
        lesson,
      )}
    {/each}
  {/each}
  {#if long.length}
    <h2 id="cross-lesson"><Text of="practice.crossLesson" /></h2>
    {@render choices(long)}
  {/if}
{/if}
