<!-- @component The beam as a free body on its reactions, over its shear and its deflected shape. -->
<script lang="ts">
  import { Arrow, Drawing } from '#components/kit/index.ts';
  import { upliftOf, type Analysis } from '#core/beams/analysis.ts';
  import { isSupport, item } from '#core/beams/beam.ts';
  import { beamScale } from './beam-scale.ts';
  import BeamSketch from './BeamSketch.svelte';
  import Caption from './Caption.svelte';
  import Diagram from './Diagram.svelte';
  import Numbers from './Numbers.svelte';
  import { deflectionPlot, shearPlot } from './plots.ts';

  const { analysis, rigidity }: { analysis: Analysis; rigidity?: number } = $props();
  const { beam } = $derived(analysis);
  const scale = $derived(beamScale(beam.spans));
  const reactions = $derived(
    upliftOf(analysis.reactions)
      .map((lifts, node) => ({
        x: item(scale.nodes, node),
        y: 84,
        value: Number(item(analysis.reactions, node).toFixed(9)),
        tone: lifts ? ('bad' as const) : ('ink' as const),
      }))
      .filter((_, node) => isSupport(beam, node)),
  );
</script>

<Drawing label="beam.reactionFigure" height={310}>
  <Caption y={8} symbol="R" unit="kN" />
  <BeamSketch {beam} {scale} y={34} />
  {#each reactions as { x, tone }, index (index)}
    {@const [tail, tip] = tone === 'bad' ? [56, 76] : [76, 56]}
    <Arrow from={[x, tail]} to={[x, tip]} {tone} weight={2} />
  {/each}
  <Numbers numbers={reactions} unit="kN" bold />
  <Diagram plot={shearPlot(analysis)} {scale} top={96} height={126} />
  <Diagram plot={deflectionPlot(analysis, rigidity)} {scale} top={222} height={88} />
</Drawing>
