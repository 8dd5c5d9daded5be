<!-- @component A part's working and answer, with a way back to its lesson. -->
<script lang="ts">
  import Steps from '#components/kit/Steps.svelte';
  import { getText } from '#components/kit/text-context.ts';
  import Text from '#components/kit/Text.svelte';
  import type { Part } from '#core/problems/part.ts';
  import { pageHref } from '#src/i18n/routes.ts';
  import { getOutline, titleOf } from './outline.ts';
  import RightAnswer from './RightAnswer.svelte';

  let { part, open = $bindable(false) }: { part: Part; open?: boolean } = $props();
  const t = getText();
  const outline = getOutline();
</script>

<details class="solution" bind:open>
  <summary><Text of="practice.solution" /></summary>
  {#if open}
    <Steps steps={part.steps} />
    <p><Text of="practice.answerIs" /> <b><RightAnswer {part} /></b></p>
    <a href={pageHref(t.lang, part.lesson)}>
      <Text of="practice.lesson" params={{ title: titleOf(outline, part.lesson) }} />
    </a>
  {/if}
</details>
