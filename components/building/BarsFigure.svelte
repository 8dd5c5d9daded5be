<!-- @component How a whole is shared out, as labelled bars. -->
<script lang="ts">
  import { Drawing, getText, Label, type Tone } from '#components/kit/index.ts';
  import type { Message } from '#core/calc/message.ts';
  import type { Unit } from '#core/calc/units.ts';

  interface Props {
    label: string;
    bars: readonly { label: Message; value: number; solid: boolean }[];
    unit: Unit;
    tone: Tone;
  }

  const { label, bars, unit, tone }: Props = $props();
  const t = getText();
  const AXIS = 126;
  const pitch = $derived(bars.length > 8 ? 14 : 26);
  const scale = $derived(150 / Math.max(...bars.map(({ value }) => value)));
</script>

<Drawing {label} height={bars.length * pitch + 12}>
  {#each bars as { label: name, value, solid }, index (index)}
    {@const y = 6 + (index + 0.5) * pitch}
    <Label at={[AXIS - 7, y]} text={t(name)} anchor="right" bold={solid} small />
    <rect
      class="{solid ? 'solid' : 'tint'} tone-{tone}"
      x={AXIS}
      y={y - pitch * 0.33}
      width={value * scale}
      height={pitch * 0.66}
    />
    <Label
      at={[AXIS + value * scale + 5, y]}
      {value}
      {unit}
      figures={3}
      anchor="left"
      bold={solid}
      small
    />
  {/each}
  <path class="stroke" d="M{AXIS} 3v{bars.length * pitch + 6}" />
</Drawing>
