<!-- @component The test along time: the load above, and below it the deflection, whose three readings are dragged. -->
<script lang="ts">
  import {
    Drawing,
    getText,
    InputHandle,
    Label,
    points,
    sample,
    type Position,
  } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import type { loadTest } from '#core/safety/load-test.ts';

  const { solution }: { solution: SolutionOf<typeof loadTest> } = $props();
  const t = getText();
  const [START, STAGE, LOAD, ZERO] = [14, 108, 62, 84];
  const STAGES = ['makeUp', 'loaded', 'unloaded'];
  const end = (stage: number): number => START + STAGE * stage;

  const { first, second, residual, repeat } = $derived(solution.inputs);
  const { testLoad, limit, requiredRecovery } = $derived(solution.outputs);
  const scale = $derived(120 / Math.max(20, second, first + residual));
  const y = (deflection: number): number => ZERO + deflection * scale;

  /** Most of each movement comes at once, and the rest creeps in. Only the readings are real. */
  const creep = (stage: number, from: number, to: number): Position[] =>
    sample(0, 1, 24, (share) => (1 - Math.exp(-6 * share)) / (1 - Math.exp(-6))).map(
      ([share, done]) => [end(stage + share), y(from + (to - from) * done)],
    );
  const readings = $derived([
    { name: 'first', value: first, from: 0 },
    { name: 'second', value: second, from: 0 },
    { name: 'residual', value: residual, from: first },
  ]);
</script>

<Drawing label="load-test.figure" height={236} interactive>
  <rect class="solid tone-dead" x={START} y={LOAD - 10} width={3 * STAGE} height="10" />
  <path class="tint tone-live" d="M{end(1)} {LOAD - 10}{'v-8h5'.repeat(4)}H{end(2)}v32z" />
  <path class="stroke tone-live" d="M{end(1)} {LOAD - 10}{'v-8h5'.repeat(4)}H{end(2)}v32" />
  <Label at={[end(0.5), LOAD - 20]} symbol="\Delta G" tone="dead" />
  <Label
    at={[end(1.57), LOAD - 20]}
    symbol="W"
    value={testLoad}
    unit="kN/m2"
    figures={3}
    tone="live"
    small
  />
  {#each STAGES as stage, index (stage)}
    <Label
      at={[end(index + 0.5), 9]}
      text={t(`load-test.stage.${repeat && index === 1 ? 'again' : stage}`)}
      small
      bold
    />
    <Label at={[end(index + 0.5), LOAD + 11]} value={24} unit="hour" tone="muted" small />
    <path class="stroke thin dashed tone-muted" d="M{end(index + 1)} {LOAD}V212" />
  {/each}

  <path class="stroke thin" d="M{START} 212V{ZERO}H{end(3)}" />
  <path class="stroke thin dashed tone-dead" d="M{end(1)} {y(first)}H{end(3)}" />
  {#if !repeat}
    <rect
      class="tint tone-good"
      x={end(1)}
      y={y(first)}
      width={STAGE}
      height={Math.min(limit * scale, 212 - y(first))}
    />
  {/if}
  <rect
    class="tint tone-good"
    x={end(2)}
    y={y(first)}
    width={STAGE}
    height={Math.max(0, second - first - requiredRecovery) * scale}
  />
  <polyline
    class="stroke thick tone-accent"
    points={points([
      ...creep(0, 0, first),
      ...creep(1, first, second),
      ...creep(2, second, first + residual),
    ])}
  />
  {#each readings as { name, value, from }, index (name)}
    <Label
      at={[end(index + 1) + 14, 224]}
      symbol="\delta_{index + 1}"
      {value}
      unit="mm"
      anchor="right"
      tone="accent"
    />
    <InputHandle
      {name}
      axis="y"
      at={[end(index + 1), y(from + value)]}
      valueAt={([, at]) => (at - y(from)) / scale}
    />
  {/each}
</Drawing>
