<!-- @component The compression block of one section twice, each against its own limit. -->
<script lang="ts">
  import { clamp, Drawing, getText, InputHandle, Label, points } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import type { allowableStress } from '#core/safety/allowable-stress.ts';

  const { solution }: { solution: SolutionOf<typeof allowableStress> } = $props();
  const t = getText();
  const [FACE, DEPTH] = [40, 38];
  const KEYS = {
    dead: { symbol: 'G+P', left: 4 },
    wind: { symbol: 'W', left: 52 },
    imposed: { symbol: 'T', left: 86 },
  };

  const { inputs, outputs, details } = $derived(solution);
  const scale = $derived(
    300 /
      Math.min(
        Math.max(20, outputs.total, outputs.limit),
        4 * Math.max(outputs.total, outputs.limit),
      ),
  );
  const x = (stress: number): number => FACE + stress * scale;
  const rows = $derived([
    {
      name: 'without',
      top: 34,
      met: details.basicMet,
      limit: inputs.allowable,
      symbol: solution.calculator.inputs.allowable.tex,
      layers: [[inputs.basic, 'dead']],
    },
    {
      name: 'with',
      top: 138,
      met: details.totalMet,
      limit: outputs.limit,
      symbol: solution.calculator.outputs.limit.tex,
      layers: [
        [outputs.total, 'imposed'],
        [inputs.basic + inputs.wind, 'wind'],
        [inputs.basic, 'dead'],
      ],
    },
  ] as const);
</script>

<Drawing label="allowable-stress.figure" height={206} interactive>
  {#each rows as { name, top, met, limit, symbol, layers } (name)}
    <Label
      at={[180, top - 23]}
      text="{met ? '✓' : '✗'} {t(`allowable-stress.${name}`)}"
      tone={met ? 'good' : 'bad'}
      bold
    />
    <path class="concrete" d="M4 {top}H{FACE}v64H4l4-22l-6-10l5-12z" />
    <path class="stroke tone-accent" d="M6 {top + 57}H{FACE + 14}" />
    {#each layers as [stress, tone] (tone)}
      <Label
        at={[KEYS[tone].left, top - 8]}
        text="■"
        symbol={KEYS[tone].symbol}
        anchor="left"
        {tone}
        small
      />
      <polygon
        class="solid tone-{tone}"
        points={points([
          [FACE, top],
          [x(stress), top],
          [FACE, top + DEPTH],
        ])}
      />
    {/each}
    <path class="stroke dashed" d="M{x(limit)} {top - 10}v54" />
    <Label at={[clamp(x(limit), 112, 296), top + 54]} {symbol} value={limit} unit="MPa" small />
  {/each}
  <InputHandle
    name="basic"
    axis="x"
    at={[x(inputs.basic), 34]}
    valueAt={([at]) => (at - FACE) / scale}
  />
  <InputHandle
    name="wind"
    axis="x"
    at={[x(inputs.basic + inputs.wind), 138]}
    valueAt={([at]) => (at - x(inputs.basic)) / scale}
  />
</Drawing>
