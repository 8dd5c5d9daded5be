<!-- @component A section's drawing. Most are the lessons' own, held still. -->
<script lang="ts">
  import { Text } from '#components/kit/index.ts';
  import { holdStill } from '#components/kit/widget-context.ts';
  import LayersFigure from '#components/widgets/actions/LayersFigure.svelte';
  import TakeDownFigure from '#components/widgets/actions/TakeDownFigure.svelte';
  import WindFigure from '#components/widgets/actions/WindFigure.svelte';
  import BeamFigure from '#components/widgets/beams/BeamFigure.svelte';
  import { coefficientLevels } from '#components/widgets/beams/levels.ts';
  import CreepFigure from '#components/widgets/concrete/CreepFigure.svelte';
  import FootingFigure from '#components/widgets/safety/FootingFigure.svelte';
  import WallCurve from '#components/widgets/walls/WallCurve.svelte';
  import WallSection from '#components/widgets/walls/WallSection.svelte';
  import { envelopeOf, values } from '#core/beams/envelope.ts';
  import { beamSection } from '#core/building/beam.ts';
  import { columnSection, creepSection } from '#core/building/column.ts';
  import { combinationsSection } from '#core/building/combinations.ts';
  import { footingSection } from '#core/building/footing.ts';
  import { DIRECTIONS } from '#core/building/inputs.ts';
  import { jointsSection } from '#core/building/joints.ts';
  import { earthquakeSection, windSection } from '#core/building/lateral.ts';
  import { loadsSection } from '#core/building/loads.ts';
  import type { Section } from '#core/building/section.ts';
  import { shareSection } from '#core/building/share.ts';
  import { ductilitySection, wallSection } from '#core/building/wall.ts';
  import { weightSection } from '#core/building/weight.ts';
  import BarsFigure from './BarsFigure.svelte';
  import CasesFigure from './CasesFigure.svelte';
  import { dataOf } from './data-of.ts';
  import EarthquakeFigure from './EarthquakeFigure.svelte';
  import JointsFigure from './JointsFigure.svelte';
  import OverturningFigure from './OverturningFigure.svelte';

  const { section, data }: { section: Section; data: unknown } = $props();
  holdStill();

  const of = <Data,>(wanted: Section<Data>): Data | undefined => dataOf(wanted, section, data);
  const [
    loads,
    beam,
    column,
    creep,
    wind,
    weight,
    earthquake,
    share,
    actions,
    design,
    curve,
    footing,
    joints,
  ] = $derived([
    of(loadsSection),
    of(beamSection),
    of(columnSection),
    of(creepSection),
    of(windSection),
    of(weightSection),
    of(earthquakeSection),
    of(shareSection),
    of(combinationsSection),
    of(wallSection),
    of(ductilitySection),
    of(footingSection),
    of(jointsSection),
  ] as const);
</script>

{#if loads}
  {#each ['floor', 'roof'] as const as level (level)}
    <figure>
      <figcaption><Text of="building.{level}Layers" /></figcaption>
      <LayersFigure solution={loads[level]} />
    </figure>
  {/each}
{:else if beam}
  {@const method = beam.coefficients}
  {@const envelope = envelopeOf(beam.beam)}
  <BeamFigure
    beam={beam.beam}
    view="envelope"
    known={{ envelope }}
    levels={method &&
      coefficientLevels(
        beam.beam,
        envelope,
        values(method.supportMoments),
        values(method.spanMoments),
      )}
  />
{:else if column}
  <TakeDownFigure slabs={column.slabs} />
{:else if creep}
  <CreepFigure solution={creep} />
{:else if wind}
  {#each DIRECTIONS as direction (direction)}
    <figure>
      <figcaption><Text of="building.part.wind.{direction}" /></figcaption>
      <WindFigure solution={wind[direction]} />
    </figure>
  {/each}
{:else if weight}
  <BarsFigure
    label="building.figure.weight"
    unit="kN"
    tone="dead"
    bars={Object.entries(weight.shares).map(([name, value]) => ({
      label: { key: `building.weight.${name}` },
      value,
      solid: true,
    }))}
  />
{:else if earthquake}
  <EarthquakeFigure {earthquake} />
{:else if share}
  <BarsFigure
    label="building.figure.share"
    unit="%"
    tone="quake"
    bars={share.shares.map(({ number, share: part }) => ({
      label: { key: 'building.wallNumber', params: { number } },
      value: 100 * part,
      solid: number === share.number,
    }))}
  />
{:else if actions}
  <CasesFigure cases={actions.extremes.slice(0, 3)} />
{:else if design}
  <WallSection wall={design.wall} />
{:else if curve}
  <WallCurve {curve} />
{:else if footing?.solved}
  <FootingFigure solution={footing.solved} />
{:else if footing}
  <OverturningFigure />
{:else if joints}
  <JointsFigure {joints} />
{/if}
