<!-- @component One part in practice: answer, check, hints one at a time, then the solution. -->
<script lang="ts">
  import Text from '#components/kit/Text.svelte';
  import { message } from '#core/calc/message.ts';
  import { hintsFor } from '#core/problems/hints.ts';
  import { earns, type PartMark } from '#core/problems/mark.ts';
  import type { Part } from '#core/problems/part.ts';
  import type { Entry } from '#src/storage/progress.ts';
  import { tick } from 'svelte';
  import AnswerField from './AnswerField.svelte';
  import Feedback from './Feedback.svelte';
  import Hints from './Hints.svelte';
  import Prompt from './Prompt.svelte';
  import Solution from './Solution.svelte';

  interface Props {
    part: Part;
    index: number;
    entry?: Entry;
    mark?: PartMark;
    onchange: (change: Partial<Entry>) => void;
    oncheck: () => void;
  }

  const { part, index, entry, mark, onchange, oncheck }: Props = $props();
  const id = $props.id();
  let form: HTMLFormElement;
  const hints = $derived(hintsFor(part));
  const taken = $derived(entry?.hints ?? 0);

  /** Correcting an earlier answer takes back no marks, and earns none until this one is checked again. */
  const shown = $derived.by(() => {
    if (!mark || !entry?.checked) return undefined;
    if (entry.end !== 'earned') return earns(mark.verdict) ? undefined : mark;
    return earns(mark.verdict)
      ? mark
      : ({ verdict: 'carried', feedback: message('verdict.carried') } as const);
  });

  function submit(event: Event): void {
    event.preventDefault();
    if (entry?.end) return;
    oncheck();
    void keepFocus();
  }

  function giveUp(): void {
    onchange({ end: 'shown' });
    void keepFocus();
  }

  /** A finished part loses its buttons, so focus passes from them to its solution. */
  async function keepFocus(): Promise<void> {
    await tick();
    if (!form.querySelector(':focus:enabled'))
      form.querySelector('summary')?.focus({ preventScroll: true });
  }
</script>

<li class="part" data-part={part.id} data-end={entry?.end}>
  <form bind:this={form} onsubmit={submit}>
    <Prompt {part} {index} {id} />
    <AnswerField
      {part}
      {entry}
      labelledby={id}
      describedby="{id}-feedback"
      locked={!!entry?.end}
      ontype={(change) => onchange({ ...change, checked: undefined })}
    />
    <div id="{id}-feedback" role="status">
      {#if shown}
        <Feedback of={shown}>
          {#if shown.verdict === 'unreadable'}
            <Text of="practice.free" />
          {:else if shown.verdict === 'wrong'}
            <small><Text of="practice.misses" params={{ count: entry?.misses ?? 0 }} /></small>
          {/if}
        </Feedback>
      {/if}
    </div>
    {#if entry?.end}
      <Solution {part} open={entry.end === 'shown'} />
    {:else}
      <Hints hints={hints.slice(0, taken)} />
      <div class="buttons">
        <button class="primary"><Text of="practice.check" /></button>
        <button
          type="button"
          data-help
          onclick={() => (taken < hints.length ? onchange({ hints: taken + 1 }) : giveUp())}
        >
          <Text
            of={taken >= hints.length
              ? 'practice.show'
              : taken
                ? 'practice.nextHint'
                : 'practice.hint'}
          />
        </button>
        {#if taken < hints.length && (taken || entry?.misses)}
          <button type="button" class="link" onclick={giveUp}>
            <Text of="practice.show" />
          </button>
        {/if}
      </div>
    {/if}
  </form>
</li>
