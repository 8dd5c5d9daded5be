<!-- @component A paper's number of questions, marks and time. -->
<script lang="ts">
  import Text from '#components/kit/Text.svelte';
  import type { Problem } from '#core/problems/generator.ts';
  import { totalMarks } from '#core/problems/mark.ts';

  const { problems, minutes }: { problems: readonly Problem[]; minutes: number } = $props();
  const marks = $derived(totalMarks(problems.flatMap(({ parts }) => parts)));
</script>

<Text of="exam.summary" params={{ questions: problems.length, marks, minutes }} />
