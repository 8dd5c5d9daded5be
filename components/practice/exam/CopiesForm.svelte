<!-- @component Asks a lecturer how many different papers to print. -->
<script lang="ts">
  import Text from '#components/kit/Text.svelte';
  import { MAX_COPIES } from '#core/problems/paper.ts';
  import { wholeNumber } from './whole-number.ts';

  const {
    disabled = false,
    onprepare,
  }: { disabled?: boolean; onprepare: (copies: number) => void } = $props();
  const id = $props.id();
  let text = $state('4');
  const copies = $derived(wholeNumber(text, MAX_COPIES));

  function submit(event: Event): void {
    event.preventDefault();
    if (copies) onprepare(copies);
  }
</script>

<form class="copies" onsubmit={submit}>
  <h2><Text of="exam.forLecturers" /></h2>
  <p class="note"><Text of="exam.printAbout" /></p>
  <div class="buttons">
    <label for={id}><Text of="exam.copies" /></label>
    <input
      {id}
      name="copies"
      type="text"
      inputmode="numeric"
      dir="ltr"
      size="4"
      autocomplete="off"
      aria-invalid={!copies}
      aria-describedby="{id}-fault"
      bind:value={text}
    />
    <button {disabled}><Text of="exam.prepare" /></button>
  </div>
  <div id="{id}-fault" role="status">
    {#if !copies}<p class="fault">
        <Text of="exam.badCopies" params={{ most: MAX_COPIES }} />
      </p>{/if}
  </div>
</form>
