<!-- @component A cylinder and a bar under test, each beside its curve. Deformations are exaggerated. -->
<script lang="ts">
  import { Arrow, Drawing, Ground } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import { wallMaterials } from '#core/walls/specimens.ts';
  import SpecimenCurve from './SpecimenCurve.svelte';

  const { solution }: { solution: SolutionOf<typeof wallMaterials> } = $props();
  const { inputs, outputs, details } = $derived(solution);
  const CRACKS = [
    'M30 58l3 12l-3 10l2 12',
    'M42 62l-3 10l3 12l-2 12',
    'M21 66l4 14l-3 14M50 64l-3 12l4 16',
    'M20 56l32 44M52 56l-32 44',
  ];
  const crackCount: Readonly<Record<string, number>> = { softening: 2, residual: 3, failed: 4 };

  const squash = $derived(Math.min(1, inputs.concreteStrain / 0.024));
  const top = $derived(34 + 18 * squash);
  const end = $derived(222 + 18 * Math.min(1, inputs.steelStrain / 0.1));
  const neck = $derived((150 + end) / 2);
  const waist = $derived(
    outputs.steelStage === 'necking' ? 1.8 : outputs.steelStage === 'failed' ? 0.6 : 4.5,
  );
  const gap = $derived(outputs.steelStage === 'failed' ? 3 : 0);
  const halfBar = (from: number, way: number): string =>
    `M31.5 ${from}V${neck + way * 14}L${36 - waist} ${neck + way * gap}h${2 * waist}L40.5 ${neck + way * 14}V${from}`;
</script>

<Drawing label="wall.specimens" height={260} interactive>
  {#each ['concrete', 'aggregate'] as material (material)}
    <path
      class={material}
      d="M18 {top}h36q{14 * squash} {(106 - top) / 2} 0 {106 - top}h-36q{-14 * squash} {(top -
        106) /
        2} 0 {top - 106}"
    />
  {/each}
  <path
    class="stroke thin tone-bad"
    d={CRACKS.slice(0, crackCount[outputs.concreteStage] ?? 0).join('')}
  />
  <rect class="solid" x="12" y={top - 4} width="48" height="4" />
  <Arrow from={[36, top - 28]} to={[36, top - 5]} tone="accent" weight={2.4} />
  <Ground y={106} from={8} to={64} depth={6} />
  <SpecimenCurve
    name="concreteStrain"
    x={wallMaterials.inputs.concreteStrain}
    y={wallMaterials.outputs.concreteStress}
    corners={details.concrete}
    now={[inputs.concreteStrain, outputs.concreteStress]}
    top={14}
    tone="accent"
  />

  <Ground y={150} from={8} to={64} depth={0} />
  <rect class="hatched" x="8" y="144" width="56" height="6" />
  <path class="solid tone-muted" d={halfBar(150, -1) + halfBar(end, 1)} />
  <rect class="solid" x="27" y={end} width="18" height="4" />
  <Arrow from={[36, end + 4]} to={[36, end + 20]} tone="live" weight={2.4} />
  <SpecimenCurve
    name="steelStrain"
    x={wallMaterials.inputs.steelStrain}
    y={wallMaterials.outputs.steelStress}
    corners={details.steel}
    now={[inputs.steelStrain, outputs.steelStress]}
    top={146}
    tone="live"
  />
</Drawing>
