<!-- @component A list input, with add, remove and reorder. `children` gets each item's path, such as `layers.2`. -->
<script lang="ts">
  import { validate } from '#core/calc/validate.ts';
  import type { Snippet } from 'svelte';
  import { indices } from './drawing/geometry.ts';
  import Fault from './Fault.svelte';
  import Text from './Text.svelte';
  import { getText } from './text-context.ts';
  import { getSession } from './widget-context.ts';

  interface Props {
    name: string;
    children: Snippet<[path: string]>;
    /** The key of the add button's text. */
    add?: string;
    /** A new item's values, where the defaults will not do. */
    fresh?: () => Record<string, unknown>;
    /** Whether the order of the items means anything. */
    ordered?: boolean;
  }

  const { name, children, add = 'list.add', fresh, ordered = false }: Props = $props();
  const session = getSession();
  const t = getText();
  const spec = $derived(session.spec(name, 'list'));
  const count = $derived((session.get(name) as unknown[]).length);
  const positions = $derived(indices(count));
  let list: HTMLElement | undefined;

  function raise(index: number): void {
    session.arrange(name, [
      ...positions.slice(0, index - 1),
      index,
      index - 1,
      ...positions.slice(index + 1),
    ]);
  }

  function remove(index: number): void {
    session.arrange(
      name,
      positions.filter((other) => other !== index),
    );
    list?.focus({ preventScroll: true });
  }
</script>

<fieldset class="list" tabindex="-1" bind:this={list}>
  <legend><Text of={spec.key} /></legend>
  {#each positions as index (index)}
    {@const number = index + 1}
    <div class="item" role="group" aria-label={t('field.item', { field: spec, number })}>
      <div class="item-tools">
        <span class="item-number" aria-hidden="true">{number}</span>
        {#if ordered && index > 0}
          <button
            type="button"
            aria-label={t('list.raise', { number })}
            onclick={() => raise(index)}
          >
            ↑
          </button>
        {/if}
        {#if positions.length > spec.min}
          <button
            type="button"
            aria-label={t('list.remove', { number })}
            onclick={() => remove(index)}
          >
            ×
          </button>
        {/if}
      </div>
      <div class="item-fields">{@render children(`${name}.${index}`)}</div>
    </div>
  {/each}
  <Fault {name} />
  <button
    type="button"
    disabled={positions.length >= spec.max}
    onclick={() => session.arrange(name, [...positions, validate(spec.item, fresh?.() ?? {})])}
  >
    + <Text of={add} />
  </button>
</fieldset>
