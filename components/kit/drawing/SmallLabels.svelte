<!-- @component Many short labels that move together, each centred on its place. They cost far less than a `Label` each. -->
<script lang="ts" module>
  export interface SmallLabel {
    readonly x: number;
    readonly y: number;
    /** Numbers and Latin letters only, already in the reader's units. */
    readonly text: string;
    readonly tone?: Tone;
    readonly bold?: boolean;
  }
</script>

<script lang="ts">
  import type { Tone } from '../tone.ts';
  import { BASELINE, round } from './geometry.ts';

  const { of }: { of: readonly SmallLabel[] } = $props();
  const labels = $derived(
    of.map(({ x, y, text, tone = 'ink', bold }) => ({
      x: round(x),
      y: round(y + BASELINE),
      text,
      classes: `label small tone-${tone}${bold ? ' bold' : ''}`,
    })),
  );
</script>

{#each labels as label, index (index)}
  <text class={label.classes} text-anchor="middle" x={label.x} y={label.y}>{label.text}</text>
{/each}
