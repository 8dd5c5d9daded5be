<!-- @component Concept questions, one at a time. Each part's bank is fetched when it is first needed. -->
<script lang="ts">
  import { getText } from '#components/kit/text-context.ts';
  import Text from '#components/kit/Text.svelte';
  import type { Question } from '#src/course/types.ts';
  import { pageHref } from '#src/i18n/routes.ts';
  import { saveAnswer } from '#src/storage/progress.ts';
  import { browseOptions } from './browse-options.ts';
  import { lessonPracticeHref } from './links.ts';
  import { getOutline, titleOf } from './outline.ts';
  import QuestionOptions from './QuestionOptions.svelte';
  import SpanQuestion from './SpanQuestion.svelte';
  import { enterView } from './view.ts';

  type Banked = Question & { lesson: string };

  const { ids }: { ids: readonly string[] } = $props();
  const t = getText();
  const outline = getOutline();
  let index = $state(0);
  /** Whether her first answer to each was right. */
  let firsts = $state<boolean[]>([]);

  async function load(): Promise<Banked[]> {
    const lessons = outline.filter(({ questions }) => questions.some((id) => ids.includes(id)));
    const banks = [...new Set(lessons.map(({ part }) => part))].map(async (part) => {
      const response = await fetch(`${pageHref(t.lang, 'practice')}questions/${part}.json`);
      return (await response.json()) as Banked[];
    });
    const all = (await Promise.all(banks)).flat();
    return ids.flatMap((id) => all.find((question) => question.id === id) ?? []);
  }

  let loading = $state.raw(load());

  function answer(id: string, right: boolean): void {
    firsts[index] ??= right;
    saveAnswer(id, right);
  }

  function goTo(place: number): void {
    index = place;
    enterView();
  }

  function repeat(missed: Banked[]): void {
    loading = Promise.resolve(missed);
    firsts = [];
    goTo(0);
  }
</script>

<svelte:document onkeydown={browseOptions} />

{#await loading}
  <p role="status" data-pending><Text of="practice.loading" /></p>
{:then questions}
  {@const question = questions[index]}
  <div class="quiz" aria-live="polite">
    {#if question}
      <h2>
        <Text of="practice.questionOf" params={{ number: index + 1, count: questions.length }} />
      </h2>
      {#key question}
        {#if question.beam}
          <SpanQuestion lang={t.lang} {question} onanswer={(right) => answer(question.id, right)} />
        {:else}
          <QuestionOptions {question} onanswer={(right) => answer(question.id, right)} />
        {/if}
      {/key}
      <div class="buttons">
        <button
          type="button"
          class:primary={firsts[index] !== undefined}
          data-next
          onclick={() => goTo(index + 1)}
        >
          <Text of={index + 1 < questions.length ? 'practice.nextQuestion' : 'practice.toResult'} />
        </button>
        <a href={pageHref(t.lang, question.lesson)}>
          <Text of="practice.lesson" params={{ title: titleOf(outline, question.lesson) }} />
        </a>
      </div>
    {:else}
      {@const missed = questions.filter((_, place) => !firsts[place])}
      {@const [lesson, another] = new Set(questions.map((asked) => asked.lesson))}
      <p class="finished" data-finished>
        <b>
          <Text
            of="practice.quizDone"
            params={{ right: questions.length - missed.length, count: questions.length }}
          />
        </b>
      </p>
      <div class="buttons">
        {#if missed.length}
          <button type="button" class="primary" data-repeat onclick={() => repeat(missed)}>
            <Text of="practice.repeatMissed" />
          </button>
        {/if}
        {#if lesson && !another}
          <a href={lessonPracticeHref(t.lang, lesson)}><Text of="practice.lessonProblems" /></a>
        {/if}
      </div>
    {/if}
  </div>
{:catch}
  <p class="fault" role="alert"><Text of="practice.notLoaded" /></p>
  <button type="button" onclick={() => (loading = load())}><Text of="practice.retry" /></button>
{/await}
