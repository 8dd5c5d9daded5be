<!-- @component A beam on its supports, with its axis at `y`. With a `pattern`, its loads stand on it, up to 72 units high. -->
<script lang="ts">
  import {
    Arrow,
    Bearings,
    round,
    SpreadLoads,
    Support,
    type Spread,
  } from '#components/kit/index.ts';
  import { isSupport, item, type Beam, type Pattern } from '#core/beams/beam.ts';
  import type { BeamScale } from './beam-scale.ts';
  import Numbers from './Numbers.svelte';

  interface Props {
    beam: Beam;
    scale: BeamScale;
    y: number;
    pattern?: Pattern;
  }

  interface Extent {
    readonly from: number;
    readonly to: number;
  }

  const { beam, scale, y, pattern }: Props = $props();
  const top = $derived(y - 3);
  const last = $derived(beam.spans.length);
  const stiffest = $derived(Math.max(...beam.ei));

  const spans = $derived.by(() => {
    const sizes = beam.dead.map((g, span) => Math.abs(g) + Math.abs(item(beam.live, span)));
    const depth = (load: number): number =>
      load && Math.max(4, (26 * Math.abs(load)) / Math.max(...sizes));
    return beam.spans.map((_, span) => {
      const [dead, live] = [item(beam.dead, span), item(beam.live, span)];
      const on = pattern?.includes(span) ?? false;
      const [from, to] = [item(scale.nodes, span), item(scale.nodes, span + 1)];
      const thickness = 3 + 3 * Math.cbrt(item(beam.ei, span) / stiffest) ** 2;
      return { from, to, dead, live, on, thickness, under: depth(dead), over: depth(live) };
    });
  });
  const spreads = $derived(
    spans
      .map(({ from, to, dead, live, on, under, over }) => ({
        x: (from + to) / 2,
        y: top - under - over - 7,
        value: dead + (on ? live : 0),
      }))
      .filter(({ value }) => value),
  );
  const forces = $derived(
    beam.points.map(({ span, at, dead, live }) => {
      const part = pattern?.includes(span) ? live : 0;
      const tone = part ? ('live' as const) : dead ? ('dead' as const) : ('muted' as const);
      return { x: scale.x(span, at), y: y - 72, value: dead + part, tone };
    }),
  );
  /** A load's label steps aside for a point load that would run through it. */
  const aside = (x: number): number => {
    const near = forces.find((force) => Math.abs(force.x - x) < 28);
    return near ? near.x + (near.x > x ? -30 : 30) : x;
  };

  /** A load that pushes up is drawn over the same room as one that pushes down. */
  function spread({ from, to }: Extent, base: number, depth: number, load: number): Spread {
    const level = load < 0 ? base - depth : base;
    return { from: [from, level], to: [to, level], depth: Math.sign(load) * depth };
  }

  /** Three sides of a box that stands on `base`. */
  const arch = ({ from, to }: Extent, base: number, height: number): string =>
    `M${round(from)} ${round(base)}v${round(-height)}H${round(to)}v${round(height)}`;
  const isFixed = (node: number): boolean =>
    (node === 0 && beam.left === 'fixed') || (node === last && beam.right === 'fixed');
</script>

{#if pattern}
  <SpreadLoads
    of={spans.map((span) => spread(span, top, span.under, span.dead))}
    tone="dead"
    spacing={26}
  />
  <SpreadLoads
    of={spans
      .filter(({ on }) => on)
      .map((span) => spread(span, top - span.under, span.over, span.live))}
    tone="live"
    spacing={26}
  />
  <path
    class="stroke thin dashed tone-muted"
    d={spans
      .map((span) => (span.on || !span.over ? '' : arch(span, top - span.under, span.over)))
      .join('')}
  />
{/if}
<path class="concrete" d={spans.map((span) => `${arch(span, y + 3, span.thickness)}z`).join('')} />
<Bearings
  under={scale.nodes
    .filter((_, node) => isSupport(beam, node) && !isFixed(node))
    .map((x) => [x, y + 3])}
/>
{#if isFixed(0)}<Support at={[item(scale.nodes, 0), y]} kind="fixed-left" />{/if}
{#if isFixed(last)}<Support at={[item(scale.nodes, last), y]} kind="fixed-right" />{/if}
{#if pattern}
  {#each forces as { x, value, tone }, index (index)}
    {@const [tail, tip] = value < 0 ? [top, y - 50] : [y - 62, top]}
    <Arrow from={[x, tail]} to={[x, tip]} {tone} weight={2.4} />
  {/each}
  <Numbers numbers={spreads.map((load) => ({ ...load, x: aside(load.x) }))} unit="kN/m" named />
  <Numbers numbers={forces} unit="kN" bold named />
{/if}
