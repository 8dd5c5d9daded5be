<!-- @component A thermometer that is dragged, with a free member above a restrained one. -->
<script lang="ts">
  import {
    Arrow,
    Dimension,
    Drawing,
    getText,
    InputHandle,
    Label,
    Support,
  } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import type { thermal } from '#core/concrete/thermal.ts';
  import Block from './Block.svelte';
  import Crack from './Crack.svelte';

  interface Props {
    solution: SolutionOf<typeof thermal>;
    /** The change at either end of the thermometer, °C. */
    reach: number;
  }

  const { solution, reach }: Props = $props();
  const t = getText();
  const [TUBE, ZERO, HALF] = [44, 104, 70];
  const [LEFT, SPAN, FREE, HELD, DEPTH] = [88, 232, 52, 152, 22];
  const RIGHT = LEFT + SPAN;

  const { temperatureChange, length } = $derived(solution.inputs);
  const { strain, movement, stress, state: condition } = $derived(solution.outputs);
  const level = (change: number): number => ZERO - (change / reach) * HALF;
  const mercury = $derived(temperatureChange < 0 ? 'wind' : 'quake');
  const growth = $derived(strain * Math.min(48000, 34 / Math.abs(strain)));
  /** The walls push on a warm member and pull on a cool one. */
  const push = $derived(Math.sign(stress) * Math.min(44, 12 + 4 * Math.abs(stress)));
</script>

<Drawing label="thermal.figure" height={208} interactive>
  <rect class="outline" x={TUBE - 5} y={ZERO - HALF - 7} width="10" height={2 * HALF + 20} rx="5" />
  <g class="tone-{mercury}">
    <rect
      class="solid"
      x={TUBE - 2.5}
      y={level(temperatureChange)}
      width="5"
      height={ZERO + HALF + 14 - level(temperatureChange)}
    />
    <circle class="solid" cx={TUBE} cy={ZERO + HALF + 19} r="9" />
  </g>
  {#each [-reach, 0, reach] as change (change)}
    <path class="stroke thin" d="M{TUBE - 10} {level(change)}h5" />
    <Label
      at={[TUBE - 13, level(change)]}
      value={change}
      figures={3}
      anchor="right"
      tone="muted"
      small
    />
  {/each}
  <Label
    at={[4, 12]}
    symbol="\Delta T"
    value={temperatureChange}
    unit="°C"
    anchor="left"
    tone={mercury}
    bold
  />

  <Label at={[LEFT + SPAN / 2 + 10, 16]} text={t('thermal.free')} bold />
  <Block x={LEFT} y={FREE} width={SPAN + growth} height={DEPTH} />
  <Block x={LEFT} y={FREE} width={SPAN} height={DEPTH} ghost />
  <Support at={[LEFT, FREE + DEPTH / 2]} kind="fixed-left" />
  <Support at={[RIGHT - 44 + growth / 2, FREE + DEPTH]} kind="roller" />
  <Arrow from={[RIGHT, FREE + DEPTH + 8]} to={[RIGHT + growth, FREE + DEPTH + 8]} tone="imposed" />
  <Label
    at={[356, FREE - 13]}
    symbol="\Delta l"
    value={movement}
    unit="mm"
    figures={3}
    anchor="right"
    tone="imposed"
    bold
  />
  <Label
    at={[LEFT + 4, FREE + DEPTH + 15]}
    text={t('concrete.exaggerated')}
    anchor="left"
    tone="muted"
    small
  />

  <Label at={[LEFT + SPAN / 2 + 10, 118]} text={t('thermal.held')} bold />
  <Block x={LEFT} y={HELD} width={SPAN} height={DEPTH} />
  <Support at={[LEFT, HELD + DEPTH / 2]} kind="fixed-left" />
  <Support at={[RIGHT, HELD + DEPTH / 2]} kind="fixed-right" />
  {#each [[LEFT, 1], [RIGHT, -1]] as const as [end, inwards] (end)}
    <Arrow
      from={[end + inwards * (2 + Math.max(0, -push)), HELD + DEPTH / 2]}
      to={[end + inwards * (2 + Math.max(0, push)), HELD + DEPTH / 2]}
      tone="imposed"
      weight={2.6}
    />
  {/each}
  {#if condition === 'cracked'}
    {#each [0.3, 0.52, 0.71] as share (share)}
      <Crack from={[LEFT + share * SPAN, HELD]} to={[LEFT + share * SPAN, HELD + DEPTH]} />
    {/each}
  {/if}
  <Label
    at={[LEFT + SPAN / 2, HELD - 12]}
    symbol="\sigma"
    value={stress}
    unit="MPa"
    figures={3}
    tone={condition === 'cracked' ? 'bad' : 'imposed'}
    bold
  />
  <Dimension
    from={[LEFT, HELD + DEPTH + 14]}
    to={[RIGHT, HELD + DEPTH + 14]}
    symbol="l"
    value={length / 1000}
    unit="m"
    flip
  />

  <InputHandle
    name="temperatureChange"
    axis="y"
    at={[TUBE + 15, level(temperatureChange)]}
    valueAt={([, y]) => ((ZERO - y) / HALF) * reach}
  />
</Drawing>
