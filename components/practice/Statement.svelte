<!-- @component A problem's words, beside its drawing where there is room. -->
<script lang="ts">
  import Text from '#components/kit/Text.svelte';
  import type { Problem } from '#core/problems/generator.ts';
  import ProblemFigure from './figures/ProblemFigure.svelte';

  const { problem }: { problem: Problem } = $props();
</script>

<div class="statement" class:drawn={problem.figure}>
  <p><Text of={problem.statement} /></p>
  {#if problem.figure}<ProblemFigure figure={problem.figure} />{/if}
</div>
