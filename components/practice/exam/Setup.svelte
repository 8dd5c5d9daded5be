<!-- @component Sets a paper: its parts and its length, to sit or to print. -->
<script lang="ts">
  import Options from '#components/kit/Options.svelte';
  import Text from '#components/kit/Text.svelte';
  import { composePaper, minutesFor, nameOf } from '#core/problems/paper.ts';
  import { newSeed, paperQuery } from '../links.ts';
  import { getOutline, partsOf } from '../outline.ts';
  import CopiesForm from './CopiesForm.svelte';
  import { beginExam } from './sitting.ts';

  const { go }: { go: (query: string) => void } = $props();
  const parts = partsOf(getOutline());
  const lengths = ['15', '30', '60', '120'].map((value) => ({
    value,
    label: { ar: value, en: value },
  }));
  let chosen = $state(parts);
  let length = $state('60');

  function set(copies?: number): void {
    if (!chosen.length) return;
    const paper = composePaper(chosen, Number(length), newSeed());
    // A small part of the course may not have problems enough for a long exam.
    const minutes = Math.min(Number(length), minutesFor(paper) + 10);
    if (!copies) beginExam(paper, minutes);
    go(paperQuery(paper.map(nameOf), minutes, copies));
  }
</script>

<div class="setup">
  <fieldset class="list">
    <legend><b><Text of="exam.parts" /></b></legend>
    {#each parts as part (part)}
      <label class="flag">
        <input type="checkbox" name="parts" value={part} bind:group={chosen} />
        <Text of="part.{part}" />
      </label>
    {/each}
    {#if !chosen.length}<p class="fault" role="alert"><Text of="exam.noParts" /></p>{/if}
  </fieldset>
  <Options label="exam.duration" name="minutes" options={lengths} bind:value={length} />
  <p class="note"><Text of="exam.rules" /></p>
  <div class="buttons">
    <button
      type="button"
      class="primary"
      data-start
      disabled={!chosen.length}
      onclick={() => set()}
    >
      <Text of="exam.start" />
    </button>
  </div>
  <CopiesForm disabled={!chosen.length} onprepare={set} />
</div>
