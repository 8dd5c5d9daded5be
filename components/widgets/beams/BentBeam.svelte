<!-- @component A concrete beam in its deflected shape. `gain` is in drawing units for each unit of deflection. -->
<script lang="ts">
  import { points, type Position } from '#components/kit/index.ts';
  import { analyseBeam } from '#core/beams/api.ts';
  import type { Beam } from '#core/beams/beam.ts';
  import { beamScale } from './beam-scale.ts';

  const {
    beam,
    from,
    to,
    y,
    gain,
  }: { beam: Beam; from: number; to: number; y: number; gain: number } = $props();
  const scale = $derived(beamScale(beam.spans, from, to));
  const shape = $derived(analyseBeam(beam).deflectedShape);
  const face = (offset: number): Position[] =>
    shape.map(({ x, deflection }) => [scale.x(0, x), y + offset + gain * deflection]);
</script>

<polygon class="concrete" points={points([...face(-6), ...face(6).reverse()])} />
