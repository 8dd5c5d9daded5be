<!-- @component A footing in elevation and plan, with the force and moment on it. -->
<script lang="ts">
  import Arrow from '#components/kit/drawing/Arrow.svelte';
  import Dimension from '#components/kit/drawing/Dimension.svelte';
  import Drawing from '#components/kit/drawing/Drawing.svelte';
  import Ground from '#components/kit/drawing/Ground.svelte';
  import Label from '#components/kit/drawing/Label.svelte';
  import Moment from '#components/kit/drawing/Moment.svelte';
  import { getText } from '#components/kit/text-context.ts';
  import type { FigureProps } from './props.ts';

  const { figure }: FigureProps<'footing'> = $props();
  const t = getText();
  const { length, width, axial, moment } = $derived(figure);
  const depth = $derived((84 * width) / length);
</script>

<Drawing label="practice.figure" height={166}>
  <path class="concrete" d="M24 122v-20h68v-36h24v36h68v20z" />
  <Ground y={122} from={10} to={198} />
  <Arrow from={[104, 22]} to={[104, 65]} weight={2.4} />
  <Label at={[104, 11]} symbol="N" value={axial} unit="kN" />
  <Moment at={[104, 64]} radius={24} tone="wind" />
  <Label at={[134, 50]} symbol="M" value={moment} unit="kN.m" anchor="left" tone="wind" />
  <Dimension from={[24, 140]} to={[184, 140]} symbol="L" value={length} unit="m" flip />
  <rect class="concrete" x="236" y={106 - depth / 2} width="84" height={depth} />
  <rect class="solid" x="272" y="101" width="12" height="10" />
  <Dimension
    from={[332, 106 - depth / 2]}
    to={[332, 106 + depth / 2]}
    symbol="B"
    value={width}
    unit="m"
    flip
  />
  <Label at={[278, 157]} text={t('drawing.plan')} tone="muted" small />
</Drawing>
