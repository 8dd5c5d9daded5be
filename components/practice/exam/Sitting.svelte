<!-- @component An exam in progress. -->
<script lang="ts">
  import Text from '#components/kit/Text.svelte';
  import { message, type Message } from '#core/calc/message.ts';
  import { pose } from '#core/problems/generator.ts';
  import { nameOf, type Drawn } from '#core/problems/paper.ts';
  import type { Part } from '#core/problems/part.ts';
  import { readAnswer } from '#core/problems/typed-answer.ts';
  import { stampAfter } from '#src/storage/merge.ts';
  import type { Entry, Exam } from '#src/storage/progress.ts';
  import CopyLink from '../CopyLink.svelte';
  import Statement from '../Statement.svelte';
  import TablesFold from '../TablesFold.svelte';
  import { enterView } from '../view.ts';
  import Clock from './Clock.svelte';
  import ExamPart from './ExamPart.svelte';
  import SheetDialog from './SheetDialog.svelte';
  import { changeExam, handIn } from './sitting.ts';
  import Summary from './Summary.svelte';

  const { id, exam, paper }: { id: string; exam: Exam; paper: readonly Drawn[] } = $props();
  const questions = $derived(
    paper.map((drawn) => ({
      ...drawn,
      name: nameOf(drawn),
      problem: pose(drawn.source, drawn.seed),
    })),
  );
  const asked = $derived(
    questions.flatMap(({ name, problem }) => problem.parts.map((part) => ({ name, part }))),
  );
  /** Beams and walls lean on the load and strength factors of the part on safety. */
  const examined = $derived(
    asked
      .map(({ part }) => part.lesson.replace(/\/.*/, ''))
      .flatMap((id) => (id === 'beams' || id === 'walls' ? [id, 'safety'] : id)),
  );
  const missing = $derived(asked.filter(({ name, part }) => faultOf(name, part)).length);
  let clock = $state<Clock>();
  let confirming = $state(false);

  function faultOf(name: string, part: Part): Message | undefined {
    const { text = '', kgf } = exam.answers[name]?.[part.id] ?? {};
    if (part.kind === 'choice') return text ? undefined : message('answer.notChosen');
    const read = readAnswer(text, part.unit, kgf ? 'kgf' : 'si');
    return 'fault' in read ? read.fault : undefined;
  }

  function type(name: string, part: string, change: Pick<Entry, 'text' | 'kgf'>): void {
    changeExam(id, ({ answers }) => ({
      answers: { [name]: { [part]: { ...change, at: stampAfter(answers[name]?.[part]) } } },
    }));
  }

  function end(): void {
    handIn(id, paper, clock?.seconds() ?? exam.spent);
    enterView();
  }
</script>

<div class="exam-bar">
  <Clock bind:this={clock} {id} {exam} onend={end} />
  <span class="note">
    <Text of="exam.answered" params={{ done: asked.length - missing, count: asked.length }} />
  </span>
  <SheetDialog parts={examined} />
</div>
<p class="note">
  <Summary problems={questions.map(({ problem }) => problem)} minutes={exam.minutes} />
  <Text of="practice.howToAnswer" />
  <CopyLink />
</p>
{#each questions as { name, source, seed, problem }, number (name)}
  <article class="problem" data-problem={source.id} data-seed={seed}>
    <h2><Text of="exam.question" params={{ number: number + 1 }} /></h2>
    <Statement {problem} />
    <TablesFold {source} given={problem.given} />
    <ol class="parts">
      {#each problem.parts as part, index (part.id)}
        <ExamPart
          {part}
          {index}
          entry={exam.answers[name]?.[part.id]}
          fault={faultOf(name, part)}
          ontype={(change) => type(name, part.id, change)}
        />
      {/each}
    </ol>
  </article>
{/each}
<div role="status">
  {#if confirming}<p class="warning"><Text of="exam.confirm" params={{ count: missing }} /></p>{/if}
</div>
<div class="buttons">
  <button
    type="button"
    class:primary={!confirming}
    data-hand-in
    onclick={() => (confirming = !confirming)}
  >
    <Text of={confirming ? 'exam.confirmNo' : 'exam.handIn'} />
  </button>
  {#if confirming}
    <button type="button" class="primary" data-confirm onclick={end}>
      <Text of="exam.confirmYes" />
    </button>
  {/if}
</div>
