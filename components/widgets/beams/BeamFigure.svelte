<!-- @component A loaded beam over one of its diagrams. It takes a beam from `checkBeam`, and needs only the `beam` messages. -->
<script lang="ts" module>
  export const VIEWS = ['moment', 'shear', 'deflection', 'envelope', 'influence'] as const;
  export type View = (typeof VIEWS)[number];

  /** Where `children` may put their controls. */
  export interface Stage {
    readonly scale: BeamScale;
    /** The y of the beam's axis and of its dimension line. */
    readonly axis: number;
    readonly line: number;
  }
</script>

<script lang="ts">
  import { Drawing } from '#components/kit/index.ts';
  import { analyse, type Analysis } from '#core/beams/analysis.ts';
  import type { Beam, Pattern } from '#core/beams/beam.ts';
  import { envelopeOf, type Envelope } from '#core/beams/envelope.ts';
  import type { Section } from '#core/beams/influence.ts';
  import type { Snippet } from 'svelte';
  import { beamScale, type BeamScale } from './beam-scale.ts';
  import BeamSketch from './BeamSketch.svelte';
  import Diagram from './Diagram.svelte';
  import Numbers from './Numbers.svelte';
  import { deflectionPlot, envelopePlot, influencePlot, momentPlot, shearPlot } from './plots.ts';
  import type { Ordinate } from './plots.ts';
  import { reactionMarks } from './reaction-marks.ts';
  import SpanLine from './SpanLine.svelte';

  interface Props {
    beam: Beam;
    /** With none, only the beam and its loads are drawn. */
    view?: View;
    /** The spans with live load. With none, all of them. */
    pattern?: Pattern;
    /** The section of the influence line. */
    section?: Section;
    /** In kN·m², to give deflections their size. */
    rigidity?: number;
    /** Another method's moments, to set against the diagram. */
    levels?: readonly Ordinate[];
    /** Writes the reactions under the supports. */
    reactions?: boolean;
    /** What is already worked out for this beam and pattern. */
    known?: { readonly analysis?: Analysis; readonly envelope?: Envelope };
    children?: Snippet<[Stage]>;
  }

  const { beam, view, pattern, section, rigidity, levels, reactions, known, children }: Props =
    $props();
  const scale = $derived(beamScale(beam.spans));
  const analysis = $derived(known?.analysis ?? analyse(beam, pattern));
  const envelope = $derived(known?.envelope ?? envelopeOf(beam));
  const axis = $derived(beam.points.length ? 80 : 48);
  const line = $derived(axis + 46);
  const top = $derived(line + (reactions ? 26 : 9));
  const height = $derived(view ? Math.max(268, top + 132) : top + 3);
  const forces = $derived(
    reactionMarks(analysis, scale).map(({ value, lifts, ...mark }) => ({
      ...mark,
      y: line + 17,
      value: Math.abs(value),
      sign: lifts ? '↓' : '↑',
    })),
  );
  const plots = {
    moment: () => momentPlot(analysis, pattern && envelope),
    shear: () => shearPlot(analysis, pattern && envelope),
    deflection: () => deflectionPlot(analysis, rigidity),
    envelope: () => envelopePlot(beam, envelope, pattern && analysis),
    influence: () => influencePlot(beam, section ?? { span: 0, at: 0 }),
  };
</script>

<Drawing label="beam.figure" {height} interactive={!!children}>
  {#if view === 'influence' && section}
    {@const x = scale.x(section.span, section.at)}
    <path class="stroke tone-bad" d="M{x} {top + 13}V{height - 4}" stroke-opacity="0.5" />
  {/if}
  <BeamSketch {beam} {scale} y={axis} pattern={pattern ?? [...beam.spans.keys()]} />
  <SpanLine spans={beam.spans} {scale} y={line} />
  {#if reactions}<Numbers numbers={forces} unit="kN" named />{/if}
  {#if view}
    <Diagram plot={plots[view]()} {scale} {top} height={height - top} {levels} />
  {/if}
  {#if view === 'influence' && section}
    <circle class="solid tone-bad" cx={scale.x(section.span, section.at)} cy={axis} r="4.5" />
  {/if}
  {@render children?.({ scale, axis, line })}
</Drawing>
