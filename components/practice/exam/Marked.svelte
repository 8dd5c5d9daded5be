<!-- @component A finished exam: the marks by topic, then each answer with its verdict and solution. -->
<script lang="ts">
  import Runs from '#components/kit/Runs.svelte';
  import { getText } from '#components/kit/text-context.ts';
  import Text from '#components/kit/Text.svelte';
  import { message } from '#core/calc/message.ts';
  import { parseNumber } from '#core/calc/parse-number.ts';
  import { unitLabel } from '#core/calc/units.ts';
  import { pose } from '#core/problems/generator.ts';
  import { totalMarks } from '#core/problems/mark.ts';
  import { nameOf, type Drawn } from '#core/problems/paper.ts';
  import { pageHref } from '#src/i18n/routes.ts';
  import type { Exam } from '#src/storage/progress.ts';
  import { percent } from '../entries.ts';
  import Feedback from '../Feedback.svelte';
  import { lessonPracticeHref } from '../links.ts';
  import Meter from '../Meter.svelte';
  import { getOutline } from '../outline.ts';
  import Prompt from '../Prompt.svelte';
  import RightAnswer from '../RightAnswer.svelte';
  import Solution from '../Solution.svelte';
  import Statement from '../Statement.svelte';
  import { enterView } from '../view.ts';
  import { beginExam, markQuestion } from './sitting.ts';

  const { exam, paper }: { exam: Exam; paper: readonly Drawn[] } = $props();
  const t = getText();
  const outline = getOutline();
  const questions = $derived(
    paper.map((drawn) => {
      const problem = pose(drawn.source, drawn.seed);
      const { parts, marks, outOf } = markQuestion(drawn, exam);
      const entries = exam.answers[nameOf(drawn)];
      return {
        problem,
        earned: { marks, outOf },
        rows: problem.parts.map((part) => ({
          part,
          mark: parts[part.id],
          entry: entries?.[part.id],
        })),
      };
    }),
  );

  function tally(lesson?: string): { marks: number; outOf: number } {
    const own = questions
      .flatMap(({ rows }) => rows)
      .filter(({ part }) => !lesson || part.lesson === lesson);
    return {
      marks: totalMarks(own.flatMap(({ mark }) => mark ?? [])),
      outOf: totalMarks(own.map(({ part }) => part)),
    };
  }

  const total = $derived(tally());
  const topics = $derived(
    outline.map((lesson) => ({ ...lesson, ...tally(lesson.slug) })).filter(({ outOf }) => outOf),
  );

  function sitAgain(): void {
    beginExam(paper, exam.minutes);
    enterView();
  }
</script>

<h2 data-marks={total.marks} data-out-of={total.outOf}>
  <Text of="exam.result" params={{ ...total, score: percent(total.marks / total.outOf) }} />
</h2>
{#if exam.spent >= exam.minutes * 60}<p class="warning"><Text of="exam.timeUp" /></p>{/if}
<h3><Text of="exam.byTopic" /></h3>
<ul class="meters">
  {#each topics as { slug, title, marks, outOf } (slug)}
    <li data-topic={slug}>
      <a href={lessonPracticeHref(t.lang, slug)}><Runs text={title} /></a>
      <span><Text of="exam.earned" params={{ marks, outOf }} /></span>
      <Meter share={marks / outOf} />
    </li>
  {/each}
</ul>
<div class="buttons">
  <a class="primary" href={pageHref(t.lang, 'exam')}><Text of="exam.new" /></a>
  <button type="button" onclick={sitAgain}>
    <Text of="exam.again" />
  </button>
  <a href={pageHref(t.lang, 'progress')}><Text of="practice.toProgress" /></a>
</div>
{#each questions as { problem, earned, rows }, number (number)}
  <article class="problem" data-problem={problem.id} data-seed={problem.seed}>
    <h2 class="marked">
      <span>
        <Text of="exam.question" params={{ number: number + 1 }} />: <Text
          of="problem.{problem.id}.title"
        />
      </span>
      <small><Text of="exam.earned" params={earned} /></small>
    </h2>
    <Statement {problem} />
    <ol class="parts">
      {#each rows as { part, mark, entry }, index (part.id)}
        <li class="part" data-part={part.id}>
          <Prompt {part} {index} />
          <p class="compared">
            {#if entry?.text}
              <span>
                <Text of="exam.yourAnswer" />
                {#if part.kind === 'number'}
                  <bdi dir="ltr">
                    {entry.text}
                    {'value' in parseNumber(entry.text)
                      ? unitLabel(part.unit, entry.kgf ? 'kgf' : 'si')
                      : ''}
                  </bdi>
                {:else if part.options.includes(entry.text)}
                  <Text of="option.{entry.text}" />
                {/if}
              </span>
            {/if}
            <span><Text of="exam.rightAnswer" /> <b><RightAnswer {part} /></b></span>
          </p>
          {#if mark}<Feedback
              of={entry?.text ? mark : { ...mark, feedback: message('exam.blank') }}
            />{/if}
          <Solution {part} />
        </li>
      {/each}
    </ol>
  </article>
{/each}
