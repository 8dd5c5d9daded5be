<!-- @component A beam on its supports, with its axis at `y`. With a `pattern`, its loads stand on it, up to 72 units high. -->
<script lang="ts">
  import { Arrow, SpreadLoad, Support } from '#components/kit/index.ts';
  import { isSupport, item, type Beam, type Pattern } from '#core/beams/beam.ts';
  import type { BeamScale } from './beam-scale.ts';
  import Numbers from './Numbers.svelte';

  interface Props {
    beam: Beam;
    scale: BeamScale;
    y: number;
    pattern?: Pattern;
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
</script>

{#snippet spread(
  from: number,
  to: number,
  base: number,
  depth: number,
  load: number,
  tone: 'dead' | 'live',
)}
  {@const level = load < 0 ? base - depth : base}
  <SpreadLoad
    from={[from, level]}
    to={[to, level]}
    depth={Math.sign(load) * depth}
    {tone}
    spacing={26}
  />
{/snippet}

{#each spans as { from, to, dead, live, on, thickness, under, over }, span (span)}
  {#if pattern}
    {@render spread(from, to, top, under, dead, 'dead')}
    {#if on}
      {@render spread(from, to, top - under, over, live, 'live')}
    {:else if over}
      <path class="stroke thin dashed tone-muted" d="M{from} {top - under}v{-over}H{to}v{over}" />
    {/if}
  {/if}
  <rect class="concrete" x={from} y={y + 3 - thickness} width={to - from} height={thickness} />
{/each}
{#each scale.nodes as x, node (node)}
  {#if node === 0 && beam.left === 'fixed'}
    <Support at={[x, y]} kind="fixed-left" />
  {:else if node === last && beam.right === 'fixed'}
    <Support at={[x, y]} kind="fixed-right" />
  {:else if isSupport(beam, node)}
    <Support at={[x, y + 3]} />
  {/if}
{/each}
{#if pattern}
  {#each forces as { x, value, tone }, index (index)}
    {@const [tail, tip] = value < 0 ? [top, y - 50] : [y - 62, top]}
    <Arrow from={[x, tail]} to={[x, tip]} {tone} weight={2.4} />
  {/each}
  <Numbers numbers={spreads.map((load) => ({ ...load, x: aside(load.x) }))} unit="kN/m" named />
  <Numbers numbers={forces} unit="kN" bold named />
{/if}
