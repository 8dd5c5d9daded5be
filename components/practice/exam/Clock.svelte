<!-- @component Counts down while the exam is open, and saves the time spent as it goes. -->
<script lang="ts">
  import { getText } from '#components/kit/text-context.ts';
  import Text from '#components/kit/Text.svelte';
  import type { Exam } from '#src/storage/progress.ts';
  import { onMount } from 'svelte';
  import { changeExam } from './sitting.ts';

  const { id, exam, onend }: { id: string; exam: Exam; onend: () => void } = $props();
  const t = getText();
  const SAVE_EVERY = 5;
  /** A screen locked while she works on paper counts. A device asleep for longer than this does not. */
  const LONGEST_GAP = 15 * 60;
  let counted = $state(0);
  const spent = $derived(Math.max(counted, exam.spent));
  const left = $derived(Math.max(0, Math.ceil(exam.minutes * 60 - spent)));
  const two = (value: number): string => String(Math.floor(value)).padStart(2, '0');

  export function seconds(): number {
    return Math.min(exam.minutes * 60, Math.floor(spent));
  }

  const save = (): void => changeExam(id, () => ({ spent: seconds() }));

  onMount(() => {
    let last = Date.now();
    // Its own count, so that another tab's saves are not added to it a second time.
    counted = exam.spent;
    const timer = setInterval(() => {
      const gap = (Date.now() - last) / 1000;
      last = Date.now();
      if (gap > 0 && gap < LONGEST_GAP) counted += gap;
      if (!left) onend();
      else if (spent - exam.spent >= SAVE_EVERY) save();
    }, 500);
    return () => clearInterval(timer);
  });
</script>

<svelte:window onpagehide={save} />

<b
  class="clock"
  class:low={left <= 300}
  role="timer"
  dir="ltr"
  aria-label={t('exam.timeLeft')}
  data-left={left}
>
  {two(left / 60)}:{two(left % 60)}
</b>
<span class="sr-only" role="status">
  {#if left <= 300}<Text of="exam.lastMinutes" />{/if}
</span>
