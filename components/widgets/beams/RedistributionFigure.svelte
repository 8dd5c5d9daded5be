<!-- @component The section at the support, the percentage that its steel allows, and the envelope before and after. -->
<script lang="ts">
  import { clamp, Drawing, indices, InputHandle, Label, points } from '#components/kit/index.ts';
  import { getText, type Position } from '#components/kit/index.ts';
  import { envelopeOf } from '#core/beams/envelope.ts';
  import {
    MOST_REDISTRIBUTION,
    mostSteelFormula,
    redistributionFormula,
  } from '#core/beams/redistribution-rule.ts';
  import { redistribution } from '#core/beams/redistribution.ts';
  import { valueOf, type SolutionOf } from '#core/calc/index.ts';
  import { beamScale } from './beam-scale.ts';
  import BeamSketch from './BeamSketch.svelte';
  import Diagram from './Diagram.svelte';
  import { envelopePlot } from './plots.ts';

  const { solution }: { solution: SolutionOf<typeof redistribution> } = $props();
  const t = getText();
  const { tension, compression: Ac, balanced: Asb } = $derived(solution.inputs);
  const { beam } = $derived(solution.details);
  const scale = $derived(beamScale(beam.spans));

  const [LEFT, WIDTH, BASE, RISE] = [128, 212, 92, 70];
  const widest = $derived(Math.max(redistribution.inputs.tension.slider[1], tension));
  const allowed = (As: number): number =>
    clamp(valueOf(redistributionFormula, { As, Ac, Asb }), 0, MOST_REDISTRIBUTION);
  const x = (As: number): number => LEFT + (WIDTH * Math.min(As, widest)) / widest;
  const y = (percent: number): number => BASE - (RISE * percent) / MOST_REDISTRIBUTION;
  const line = $derived(
    [0, Ac, Ac + Asb, widest]
      .map((As) => Math.min(As, widest))
      .map((As): Position => [x(As), y(allowed(As))]),
  );
  const limit = $derived(x(Ac + valueOf(mostSteelFormula, { Asb })));

  /** A sketch: the compressed depth grows with the net steel, to about 0.6 d when balanced. */
  const block = $derived(clamp((48 * (tension - Ac)) / Asb, 2, 66));
  const radius = (area: number): number => Math.min(5.4, 5 * Math.sqrt(area / 2400));

  const plot = $derived.by(() => {
    const elastic = { ...beam, redistribution: 0 };
    const before = envelopePlot(elastic, envelopeOf(elastic)).curves;
    const after = envelopePlot(beam, envelopeOf(beam));
    const ghosts = before.map((curve) => ({ ...curve, style: 'dashed', tone: 'muted' }) as const);
    return { ...after, curves: [...ghosts, ...after.curves] };
  });
</script>

<Drawing label="redistribution.figure" height={280} interactive>
  <rect class="concrete" x="28" y="14" width="58" height="88" />
  <rect class="hatched" x="28" y={102 - block} width="58" height={block} />
  <path class="stroke thin dashed" d="M22 {102 - block}h70" />
  <rect class="stroke thin" x="33" y="19" width="48" height="78" rx="4" />
  {#each indices(4) as bar (bar)}
    <circle class="solid tone-accent" cx={39.6 + 11.6 * bar} cy="26" r={radius(tension)} />
    <circle class="solid" cx={39.6 + 11.6 * bar} cy="90" r={radius(Ac)} />
  {/each}
  <Label at={[14, 26]} symbol="A_s" tone="accent" />
  {#if Ac}<Label at={[14, 90]} symbol="A'_s" />{/if}
  <Label at={[57, 112]} text={t('redistribution.section')} small tone="muted" />

  <rect
    class="tint tone-bad"
    x={limit}
    y={BASE - RISE}
    width={LEFT + WIDTH - limit}
    height={RISE}
  />
  {#if limit < LEFT + WIDTH - 46}
    <Label
      at={[LEFT + WIDTH - 3, 30]}
      text={t('redistribution.over')}
      anchor="right"
      tone="bad"
      small
    />
  {/if}
  <path class="stroke thin" d="M{LEFT} {BASE - RISE - 4}V{BASE}h{WIDTH}" />
  {#each [0, 0.5, 1] as share (share)}
    {@const value = share * MOST_REDISTRIBUTION}
    <path
      class="stroke thin dashed tone-muted"
      stroke-opacity="0.5"
      d="M{LEFT} {y(value)}h{WIDTH}"
    />
    <Label at={[LEFT - 4, y(value)]} {value} unit="%" anchor="right" small tone="muted" />
  {/each}
  <Label at={[LEFT, 8]} symbol="\Delta" />
  <polyline class="stroke thick tone-accent" points={points(line)} />
  <path
    class="stroke thin dashed tone-accent"
    d="M{x(tension)} {BASE}V{y(allowed(tension))}H{LEFT}"
  />
  <Label at={[clamp(x(tension), 170, 296), 108]} symbol="A_s" value={tension} unit="mm2" small />
  <InputHandle
    name="tension"
    at={[x(tension), y(allowed(tension))]}
    axis="x"
    valueAt={([at]) => ((at - LEFT) * widest) / WIDTH}
  />

  <BeamSketch {beam} {scale} y={130} />
  <Diagram {plot} {scale} top={150} height={130} />
</Drawing>
