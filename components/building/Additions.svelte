<!-- @component What the reader adds after a section: a note of her own, and any of the course's calculators. -->
<script lang="ts">
  import { getText, Text } from '#components/kit/index.ts';
  import {
    entriesUnder,
    MAX_NOTE,
    newId,
    type Cell,
    type Entries,
  } from '#src/storage/buildings.ts';
  import { tick } from 'svelte';
  import { getPage } from './context.ts';
  import ExtraCell from './ExtraCell.svelte';

  const { after }: { after: string } = $props();
  const page = getPage();
  const { desk, titles } = page;
  const t = getText();
  const id = $props.id();
  const note = $derived(desk.additions[`note.${after}`] as string | null | undefined);
  const cells = $derived(
    entriesUnder<Cell>(desk.additions, 'cell')
      .filter(([, cell]) => cell.after === after)
      .sort(([, a], [, b]) => a.added - b.added),
  );
  let choosing = $state(false);
  let box = $state<HTMLTextAreaElement>();
  let adder: HTMLButtonElement | undefined;

  const write = (text: string): void => desk.edit({ [`note.${after}`]: text });

  async function startNote(): Promise<void> {
    write('');
    await tick();
    box?.focus();
  }

  /** For an edit that takes away the button that made it. */
  function editAndHoldFocus(changes: Entries): void {
    desk.edit(changes);
    adder?.focus({ preventScroll: true });
  }

  function addCell(tool: string): void {
    editAndHoldFocus({
      [`cell.${newId()}`]: { after, tool, query: '', added: Date.now() } satisfies Cell,
    });
    choosing = false;
  }
</script>

<div class="additions" data-after={after}>
  {#if typeof note === 'string'}
    <div class="own-note screen-only">
      <div class="cell-head">
        <label for={id}><Text of="building.note" /></label>
        <button
          type="button"
          class="link"
          onclick={() => editAndHoldFocus({ [`note.${after}`]: null })}
        >
          <Text of="building.removeNote" />
        </button>
      </div>
      <textarea
        {id}
        bind:this={box}
        dir={note ? 'auto' : undefined}
        rows="3"
        maxlength={MAX_NOTE}
        bind:value={() => note, write}></textarea>
      {#if note.length >= MAX_NOTE}<p class="fault" role="alert">
          <Text of="building.noteFull" params={{ most: MAX_NOTE }} />
        </p>{/if}
    </div>
    {#if page.printing && note.trim()}
      <div class="own-note">
        <b><Text of="building.note" /></b>
        <p dir="auto">{note}</p>
      </div>
    {/if}
  {/if}
  {#each cells as [key, cell] (`${key} ${cell.tool}`)}
    <ExtraCell
      {cell}
      onchange={(next) => desk.edit({ [`cell.${key}`]: next })}
      onremove={() => editAndHoldFocus({ [`cell.${key}`]: null })}
    />
  {/each}
  <div class="add screen-only needs-script">
    {#if typeof note !== 'string'}
      <button type="button" class="link" data-add-note onclick={startNote}>
        + {t('building.addNote')}
      </button>
    {/if}
    <button
      type="button"
      class="link"
      data-add-cell
      bind:this={adder}
      aria-expanded={choosing}
      onclick={() => (choosing = !choosing)}
    >
      + {t('building.addCell')}
    </button>
  </div>
  {#if choosing}
    <div class="tool-picker screen-only">
      {#each titles.parts as { title, tools } (title)}
        <b>{title}</b>
        <div class="buttons">
          {#each Object.entries(tools) as [tool, name] (tool)}
            <button type="button" data-tool={tool} onclick={() => addCell(tool)}>{name}</button>
          {/each}
        </div>
      {/each}
    </div>
  {/if}
</div>
