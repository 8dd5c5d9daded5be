<!-- @component An output of the widget's calculator. `data-value` is unrounded and in the core's units. -->
<script lang="ts">
  import { FIGURES, formatQuantity } from '#core/calc/format.ts';
  import type { Unit } from '#core/calc/units.ts';
  import Name from './Name.svelte';
  import type { Session } from './session.svelte.ts';
  import Text from './Text.svelte';
  import { units } from './units.svelte.ts';
  import { getSession } from './widget-context.ts';

  interface Props {
    name: string;
    announce?: boolean;
    /** The outputs to write, if not the latest. `data-value` is always the latest. */
    outputs?: Session['solution']['outputs'];
  }

  const { name, announce = false, outputs }: Props = $props();
  const id = $props.id();
  const session = getSession();
  const spec = $derived(session.calculator.outputs[name]);
  const latest = $derived(session.solution.outputs[name]);
  const value = $derived(outputs ? outputs[name] : latest);
</script>

<!-- Apart from its `bdi`, whose `dir` Svelte would set again, and the browser restyle, with each new value. -->
{#snippet amount(value: number, unit: Unit)}{formatQuantity(
    { value, unit },
    units.system,
    FIGURES,
  )}{/snippet}

{#if spec && value !== undefined}
  <div class="result">
    <label for={id}><Name of={spec} /></label>
    <output {id} {name} data-value={latest} aria-live={announce ? 'polite' : 'off'}>
      {#if typeof value === 'number'}
        <bdi class="ltr whole" dir="ltr">{@render amount(value, spec.unit)}</bdi>
      {:else if typeof value === 'boolean'}
        <span aria-hidden="true">{value ? '✓' : '✗'}</span>
        <Text of="result.{value}" />
      {:else}
        <Text of="{spec.key}.{value}" />
      {/if}
    </output>
  </div>
{/if}
