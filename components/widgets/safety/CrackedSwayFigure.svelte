<!-- @component The same wall uncracked and cracked, with its top dragged to change the height. -->
<script lang="ts">
  import {
    Arrow,
    Dimension,
    Drawing,
    getText,
    Ground,
    InputHandle,
    Label,
    points,
    sample,
    type Position,
  } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import type { crackedSway } from '#core/safety/cracked-sway.ts';

  const { solution }: { solution: SolutionOf<typeof crackedSway> } = $props();
  const t = getText();
  const GROUND = 196;

  const { height, length, force } = $derived(solution.inputs);
  const { sway, grossSway } = $derived(solution.outputs);
  const scale = $derived(Math.min(4.6, 166 / height, 40 / length));
  const swayScale = $derived(Math.min(0.9, 70 / (sway || 1)));
  const [tall, wide] = $derived([height * scale, length * scale]);
  const walls = $derived([
    { name: 'uncracked', left: 56, symbol: '\\Delta_g', value: grossSway },
    { name: 'cracked', left: 232, symbol: '\\Delta', value: sway },
  ]);

  /** An edge of the wall, bent to the curve of a cantilever loaded at its tip. */
  const edge = (x: number, tip: number): Position[] =>
    sample(0, 1, 12, (up) => (up ** 2 * (3 - up)) / 2).map(([up, share]) => [
      x + share * tip,
      GROUND - up * tall,
    ]);
</script>

<Drawing label="cracked-sway.figure" height={224} interactive>
  {#each walls as { name, left, symbol, value } (name)}
    {@const tip = value * swayScale}
    <rect
      class="stroke thin dashed tone-muted"
      x={left}
      y={GROUND - tall}
      width={wide}
      height={tall}
    />
    <polygon
      class="concrete"
      points={points([...edge(left, tip), ...edge(left + wide, tip).reverse()])}
    />
    {#if name === 'cracked'}
      {#each edge(left, tip).slice(1, 5) as [x, y], index (index)}
        <path class="stroke tone-bad" d="M{x} {y}l{wide * (0.7 - 0.14 * index)} 3" />
      {/each}
    {/if}
    {#if force}
      <Arrow
        from={[left + tip - 44, GROUND - tall + 3]}
        to={[left + tip, GROUND - tall + 3]}
        tone="quake"
        weight={2.5}
      />
    {/if}
    <Label at={[left + 40, GROUND - tall - 18]} {symbol} {value} unit="mm" figures={3} bold />
    <Label at={[left + wide / 2, 214]} text={t(`cracked-sway.${name}`)} small />
  {/each}
  <Ground y={GROUND} depth={6} />
  <Dimension from={[180, GROUND]} to={[180, GROUND - tall]} />
  <Label
    at={[164, GROUND - Math.max(32, tall / 2)]}
    symbol="H"
    value={height}
    unit="m"
    upright
    small
  />
  <InputHandle
    name="height"
    axis="y"
    at={[180, GROUND - tall]}
    valueAt={([, y]) => (GROUND - y) / scale}
  />
  <InputHandle
    name="length"
    axis="x"
    at={[232 + wide + 12, GROUND - 10]}
    valueAt={([x]) => (x - 244) / scale}
  />
</Drawing>
