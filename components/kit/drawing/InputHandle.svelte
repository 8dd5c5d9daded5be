<!-- @component A grip that sets one of the widget's number inputs, within its slider's range. -->
<script lang="ts">
  import { formatQuantity } from '#core/calc/format.ts';
  import { getText } from '../text-context.ts';
  import { units } from '../units.svelte.ts';
  import { getSession, isStill } from '../widget-context.ts';
  import type { Position } from './geometry.ts';
  import Handle from './Handle.svelte';

  interface Props {
    name: string;
    at: Position;
    axis: 'x' | 'y';
    valueAt: (position: Position) => number;
  }

  const { name, ...grip }: Props = $props();
  const session = getSession();
  const t = getText();
  const spec = $derived(session.spec(name, 'number'));
  const value = $derived(session.get(name) as number);
</script>

{#if !isStill()}
  <Handle
    {...grip}
    {value}
    label={t('field.drag', { field: spec })}
    valueText={formatQuantity({ value, unit: spec.unit }, units.system)}
    slider={spec.slider}
    onchange={(next) => session.set(name, next)}
  />
{/if}
