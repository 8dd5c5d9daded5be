<!-- @component One part under exam conditions: she hears only of an answer that cannot be read. -->
<script lang="ts">
  import type { Message } from '#core/calc/message.ts';
  import type { Part } from '#core/problems/part.ts';
  import type { Entry } from '#src/storage/progress.ts';
  import AnswerField from '../AnswerField.svelte';
  import Feedback from '../Feedback.svelte';
  import Prompt from '../Prompt.svelte';

  interface Props {
    part: Part;
    index: number;
    entry?: Entry;
    fault?: Message;
    ontype: (change: Pick<Entry, 'text' | 'kgf'>) => void;
  }

  const { part, index, entry, fault, ontype }: Props = $props();
  const id = $props.id();
  /** Half-typed text is not worth a complaint. */
  let typing = $state(false);

  /** Enter, or a phone keypad's Go, leads to the question's next part. */
  function moveOn(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    typing = false;
    event.currentTarget.closest('.part')?.nextElementSibling?.querySelector('input')?.focus();
  }
</script>

<li
  class="part"
  data-part={part.id}
  onfocusin={() => (typing = !fault || !entry?.text)}
  onfocusout={() => (typing = false)}
>
  <form onsubmit={moveOn}>
    <Prompt {part} {index} {id} />
    <AnswerField {part} {entry} labelledby={id} describedby="{id}-feedback" {ontype} />
    <div id="{id}-feedback" role="status">
      {#if fault && entry?.text && !typing}<Feedback
          of={{ verdict: 'unreadable', feedback: fault }}
        />{/if}
    </div>
  </form>
</li>
