<!-- @component The earthquake on a frame, dragged either way, and its end column under the two governing combinations. -->
<script lang="ts">
  import {
    Arrow,
    Drawing,
    Frame,
    getText,
    Ground,
    InputHandle,
    Label,
  } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import type { combinations } from '#core/safety/combinations.ts';

  const { solution }: { solution: SolutionOf<typeof combinations> } = $props();
  const t = getText();
  const [GROUND, MIDDLE] = [86, 68];

  const { inputs, outputs, details } = $derived(solution);
  const scale = $derived(56 / Math.max(400, Math.abs(inputs.seismic)));
  const push = $derived(inputs.seismic * scale);
  const largest = $derived(Math.max(outputs.max, -outputs.min) || 1);
  const extremes = $derived([
    { value: outputs.min, x: 178 },
    { value: outputs.max, x: 286 },
  ]);
  const numberOf = (value: number): number | undefined =>
    details.all.find((entry) => entry.value === value)?.number;
</script>

<Drawing label="combinations.figure" height={94} interactive>
  <Frame
    base={[MIDDLE - 30, GROUND]}
    width={60}
    height={57}
    storeys={3}
    bays={2}
    shift={(_, up) => [0.25 * push * up, 0]}
  />
  <path class="stroke thick tone-accent" d="M{MIDDLE + 30} {GROUND}l{push / 12} -19" />
  <Ground y={GROUND} from={14} to={122} depth={6} />
  <Arrow
    from={[MIDDLE - 22 * Math.sign(push), 13]}
    to={[MIDDLE + push - 9 * Math.sign(push), 13]}
    tone="quake"
    weight={2.5}
  />
  <Label at={[MIDDLE + (push < 0 ? 34 : -34), 13]} symbol="E_h" tone="quake" />
  <InputHandle
    name="seismic"
    axis="x"
    at={[MIDDLE + push, 13]}
    valueAt={([x]) => (x - MIDDLE) / scale}
  />
  {#each extremes as { value, x } (x)}
    {@const tone = value < 0 ? 'bad' : 'ink'}
    {@const near = [x - 14, 54] as const}
    {@const far = [x - 14, 44 - (20 * Math.abs(value)) / largest] as const}
    <Label at={[x, 11]} symbol={`U_{${numberOf(value)}}`} {value} figures={4} {tone} small />
    <path class="concrete" d="M{x - 20} 56h12v22h14v8h-40v-8h14z" />
    <Ground y={GROUND} from={x - 44} to={x + 16} depth={6} />
    {#if value}
      <Arrow from={value < 0 ? near : far} to={value < 0 ? far : near} {tone} weight={2.5} />
      <Label
        at={[x - 4, 42]}
        text={t(value < 0 ? 'combinations.pulled' : 'combinations.pressed')}
        anchor="left"
        {tone}
        small
      />
    {/if}
  {/each}
</Drawing>
