<!-- @component The fields of one span at a time, and the buttons that add and remove spans and supports. -->
<script lang="ts">
  import { Fault, Field, Flag, getSession, indices, Options, Text } from '#components/kit/index.ts';
  import { MAX_SPANS, nodeName, spanName } from '#core/beams/beam.ts';
  import { message } from '#core/calc/message.ts';
  import { addSpan, addSupport, removeSpan, removeSupport, type Editor } from './edits.ts';

  const {
    editor,
    span,
    onselect,
  }: { editor: Editor; span: number; onselect: (span: number) => void } = $props();
  const session = getSession();
  const count = $derived(editor.values.spans.length);
  const path = $derived(`spans.${span}`);
  const inner = $derived(Math.min(span + 1, count - 1));
  const options = $derived(
    indices(count).map((index) => ({
      value: String(index),
      label: message('beam.name', { name: spanName(index) }),
    })),
  );
  const elsewhere = $derived(
    session.faults.filter(
      (fault) => /^spans\b/.test(fault.path) && !fault.path.startsWith(`${path}.`),
    ),
  );
</script>

<div class="in-order">
  <Options
    label="beam.editSpan"
    {options}
    menu={count > 6}
    bind:value={() => String(span), (value) => onselect(Number(value))}
  />
</div>
{#each elsewhere as fault (fault.path)}<Fault name={fault.path} />{/each}
<Field name="{path}.length" />
<Field name="{path}.dead" compact />
<Field name="{path}.live" compact />
<Field name="{path}.ei" compact />
<Flag name="{path}.loaded" />
<div class="edits">
  <button type="button" disabled={count >= MAX_SPANS} onclick={() => addSupport(editor, span)}>
    <Text of="beam.addSupport" params={{ span: spanName(span) }} />
  </button>
  <button type="button" disabled={count < 2} onclick={() => removeSupport(editor, inner)}>
    <Text of="beam.removeSupport" params={{ node: nodeName(Math.max(1, inner)) }} />
  </button>
  <button type="button" disabled={count >= MAX_SPANS} onclick={() => addSpan(editor)}>
    <Text of="beam.addSpan" />
  </button>
  <button type="button" disabled={count < 2} onclick={() => removeSpan(editor, span)}>
    <Text of="beam.removeSpan" params={{ span: spanName(span) }} />
  </button>
</div>

<style>
  /* The spans stand in the order of the drawing, in Arabic too. */
  :global([dir='rtl']) .in-order :global(.options) {
    flex-direction: row-reverse;
  }
  .edits {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.3rem;
  }
  button {
    padding-inline: 0.3rem;
  }
</style>
