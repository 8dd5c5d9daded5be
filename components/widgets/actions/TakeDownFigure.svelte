<!-- @component A column through its slabs, and the force in it: filled with reduction, outlined without. -->
<script lang="ts">
  import {
    Drawing,
    getText,
    Ground,
    InputHandle,
    Label,
    round,
    SpreadLoads,
  } from '#components/kit/index.ts';
  import type { Slab } from '#core/actions/live-load-reduction.ts';

  const { slabs }: { slabs: readonly Slab[] } = $props();
  const t = getText();
  const [GROUND, COLUMN, AXIS] = [232, 92, 160];

  const storey = $derived(Math.min(14, 196 / slabs.length));
  const y = (index: number): number => GROUND - (slabs.length - index) * storey;
  const isLoaded = (index: number): boolean =>
    slabs[index]?.force !== (slabs[index - 1]?.force ?? 0);
  const last = $derived(slabs.at(-1));
  const scale = $derived(186 / (last?.unreducedForce || 1));

  /** A box in each storey, between two shares of the storey's height. */
  function bars(left: number, width: (slab: Slab) => number, from: number, to: number): string {
    const box = (slab: Slab, index: number): string =>
      `M${left} ${round(y(index + from))}h${round(width(slab))}V${round(y(index + to))}H${left}z`;
    return slabs.map(box).join('');
  }
</script>

<Drawing label="live-load-reduction.figure" height={256} interactive>
  {#if storey > 9}
    <SpreadLoads
      of={slabs.map(({ factor }, index) => ({
        from: [46, y(index)],
        to: [138, y(index)],
        depth: isLoaded(index) ? (storey - 5) * factor : 0,
      }))}
      tone="live"
      spacing={13}
    />
    {#each slabs as { factor }, index (index)}
      <Label at={[38, y(index) - 4]} value={factor} anchor="right" tone="live" small />
    {/each}
  {/if}
  <path class="concrete thin" d={bars(46, () => 92, 0, 0.2)} />
  <path class="tint tone-muted" d={bars(AXIS, (slab) => slab.unreducedForce * scale, 0, 1)} />
  <path class="solid tone-live" d={bars(AXIS, (slab) => slab.force * scale, 0.15, 0.85)} />
  <path
    class="stroke thin dashed"
    d="M{AXIS} {y(0)}{slabs
      .map((slab) => `H${AXIS + slab.unreducedForce * scale}v${storey}`)
      .join('')}"
  />
  <rect class="concrete" x={COLUMN - 4} y={y(0)} width="8" height={GROUND - y(0)} />
  <Ground y={GROUND} depth={6} />
  <rect class="concrete" x={COLUMN - 20} y={GROUND} width="40" height="12" />
  <Label at={[30, y(0) - 19]} symbol="k_i" tone="live" />
  <Label
    at={[356, y(0) - 26]}
    text={t('live-load-reduction.force')}
    anchor="right"
    tone="live"
    bold
  />
  <Label
    at={[356, y(0) - 10]}
    text={`╌ ${t('live-load-reduction.unreduced')}`}
    anchor="right"
    tone="muted"
    small
  />
  <Label
    at={[AXIS, GROUND + 15]}
    symbol="N_P"
    value={last?.force}
    unit="kN"
    anchor="left"
    tone="live"
    bold
  />
  <InputHandle
    name="levels"
    axis="y"
    at={[COLUMN, y(0) - 8]}
    valueAt={([, at]) => (GROUND - 8 - at) / storey}
  />
</Drawing>
