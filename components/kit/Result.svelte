<!-- @component An output of the widget's calculator. `data-value` is unrounded and in the core's units. -->
<script lang="ts">
  import { FIGURES, formatQuantity } from '#core/calc/format.ts';
  import Name from './Name.svelte';
  import Text from './Text.svelte';
  import { units } from './units.svelte.ts';
  import { getSession } from './widget-context.ts';

  const { name, announce = false }: { name: string; announce?: boolean } = $props();
  const id = $props.id();
  const session = getSession();
  const spec = $derived(session.calculator.outputs[name]);
  const value = $derived(session.solution.outputs[name]);
</script>

{#if spec && value !== undefined}
  <div class="result">
    <label for={id}><Name of={spec} /></label>
    <output {id} {name} data-value={value} aria-live={announce ? 'polite' : 'off'}>
      {#if typeof value === 'number'}
        <bdi class="ltr whole" dir="ltr">
          {formatQuantity({ value, unit: spec.unit }, units.system, FIGURES)}
        </bdi>
      {:else if typeof value === 'boolean'}
        <span aria-hidden="true">{value ? '✓' : '✗'}</span>
        <Text of="result.{value}" />
      {:else}
        <Text of="{spec.key}.{value}" />
      {/if}
    </output>
  </div>
{/if}
