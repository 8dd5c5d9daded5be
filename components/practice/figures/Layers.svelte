<!-- @component A floor in section, with each layer named. -->
<script lang="ts">
  import Drawing from '#components/kit/drawing/Drawing.svelte';
  import Label from '#components/kit/drawing/Label.svelte';
  import { getText } from '#components/kit/text-context.ts';
  import type { FigureProps } from './props.ts';
  import FloorSection from '#components/widgets/actions/FloorSection.svelte';

  const { figure }: FigureProps<'layers'> = $props();
  const t = getText();
  const [TOP, LEFT, WIDTH] = [14, 14, 150];
  const { layers } = $derived(figure);
  const height = $derived(Math.max(90, 24 * layers.length + 20));
  const depthTo = (count: number): number =>
    layers.slice(0, count).reduce((sum, { thickness }) => sum + thickness, 0);
  const edges = $derived([
    TOP,
    ...layers.map(
      (_, index) => TOP + ((height - 2 * TOP) * depthTo(index + 1)) / depthTo(layers.length),
    ),
  ]);
</script>

<Drawing label="practice.figure" {height}>
  <FloorSection {layers} {edges} left={LEFT} width={WIDTH} />
  {#each layers as { material, thickness }, index (index)}
    {@const [top = 0, bottom = 0] = edges.slice(index)}
    {@const y = 8 + ((height - 16) * (index + 0.5)) / layers.length}
    <path
      class="stroke thin tone-muted"
      d="M{LEFT + WIDTH - 6} {(top + bottom) / 2}h10L186 {y}h4"
    />
    <Label
      at={[194, y]}
      value={thickness * (figure.inMillimetres ? 1000 : 100)}
      unit={figure.inMillimetres ? 'mm' : 'cm'}
      anchor="left"
      small
      bold
    />
    <Label at={[242, y]} text={t(`unit-weights.${material}`)} anchor="left" small />
  {/each}
</Drawing>
