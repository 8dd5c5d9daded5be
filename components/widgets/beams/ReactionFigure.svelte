<!-- @component The beam as a free body on its reactions, over its shear and its deflected shape. -->
<script lang="ts">
  import { Arrow, Drawing } from '#components/kit/index.ts';
  import type { Analysis } from '#core/beams/analysis.ts';
  import { beamScale } from './beam-scale.ts';
  import BeamSketch from './BeamSketch.svelte';
  import Caption from './Caption.svelte';
  import Diagram from './Diagram.svelte';
  import Numbers from './Numbers.svelte';
  import { deflectionPlot, shearPlot } from './plots.ts';
  import { reactionMarks } from './reaction-marks.ts';

  const { analysis, rigidity }: { analysis: Analysis; rigidity?: number } = $props();
  const { beam } = $derived(analysis);
  const scale = $derived(beamScale(beam.spans));
  const reactions = $derived(reactionMarks(analysis, scale).map((mark) => ({ ...mark, y: 84 })));
</script>

<Drawing label="beam.reactionFigure" height={310}>
  <Caption y={8} symbol="R" unit="kN" />
  <BeamSketch {beam} {scale} y={34} />
  {#each reactions as { x, lifts, tone }, index (index)}
    {@const [tail, tip] = lifts ? [56, 76] : [76, 56]}
    <Arrow from={[x, tail]} to={[x, tip]} {tone} weight={2} />
  {/each}
  <Numbers numbers={reactions} unit="kN" bold />
  <Diagram plot={shearPlot(analysis)} {scale} top={96} height={126} />
  <Diagram plot={deflectionPlot(analysis, rigidity)} {scale} top={222} height={88} />
</Drawing>
