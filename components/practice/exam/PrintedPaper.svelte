<!-- @component One paper as the student receives it. -->
<script lang="ts">
  import Runs from '#components/kit/Runs.svelte';
  import Tex from '#components/kit/Tex.svelte';
  import Text from '#components/kit/Text.svelte';
  import UnitLabel from '#components/kit/UnitLabel.svelte';
  import type { Problem } from '#core/problems/generator.ts';
  import { totalMarks } from '#core/problems/mark.ts';
  import Prompt from '../Prompt.svelte';
  import Statement from '../Statement.svelte';
  import Summary from './Summary.svelte';

  interface Props {
    problems: readonly Problem[];
    number: number;
    minutes: number;
    heading: string;
  }

  const { problems, number, minutes, heading }: Props = $props();
</script>

<section class="printed" data-paper={number}>
  <header>
    <h2>
      <span><Runs text={heading} /></span>
      <span class="stamp"><Text of="exam.paper" params={{ number }} /></span>
    </h2>
    <p class="candidate">
      <span><Text of="exam.name" /></span> <span><Text of="exam.studentNumber" /></span>
    </p>
    <p><Summary {problems} {minutes} /> <Text of="exam.instructions" /></p>
  </header>
  {#each problems as problem, place (place)}
    <article>
      <h3>
        <span><Text of="exam.question" params={{ number: place + 1 }} /></span>
        <small>
          <Text of="exam.marksOnPaper" params={{ number, marks: totalMarks(problem.parts) }} />
        </small>
      </h3>
      <Statement {problem} />
      {#each problem.parts as part, index (part.id)}
        <div class="printed-part">
          <Prompt {part} {index} />
          {#if part.kind === 'number'}
            <span class="blank" dir="ltr">
              {#if part.symbol}<Tex tex="{part.symbol} =" />{/if}<i></i><UnitLabel
                unit={part.unit}
              />
            </span>
          {:else}
            <span class="boxes">
              {#each part.options as option (option)}<span>
                  <Text of="option.{option}" />
                </span>{/each}
            </span>
          {/if}
        </div>
      {/each}
    </article>
  {/each}
</section>
