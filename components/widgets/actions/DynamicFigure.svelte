<!-- @component A span under a moving load. The upper part of the arrow is what movement adds. -->
<script lang="ts">
  import {
    Arrow,
    clamp,
    Dimension,
    Drawing,
    getText,
    InputHandle,
    Label,
    Support,
  } from '#components/kit/index.ts';
  import type { dynamicFactor } from '#core/actions/dynamic-factor.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import Lorry from './Lorry.svelte';

  const { solution }: { solution: SolutionOf<typeof dynamicFactor> } = $props();
  const t = getText();
  const [DECK, CENTRE, STATIC] = [136, 180, 48];

  const { inputs, outputs } = $derived(solution);
  /** The drawn span grows with the root of the length, so that short spans stay legible. */
  const scale = $derived(Math.min(36, 161 / Math.sqrt(inputs.length)));
  const half = $derived(scale * Math.sqrt(inputs.length));
  const depth = $derived(clamp(5 + 2 * Math.sqrt(inputs.dead / inputs.length), 5, 22));
  const tip = $derived(DECK - (inputs.lift ? 36 : 29));
  const extra = $derived(STATIC * (outputs.factor - 1));
</script>

<Drawing label="dynamic-factor.figure" height={206} interactive>
  <rect class="concrete" x={CENTRE - half - 5} y={DECK} width={2 * half + 10} height={depth} />
  <Support at={[CENTRE - half, DECK + depth]} />
  <Support at={[CENTRE + half, DECK + depth]} kind="roller" />
  {#if inputs.lift}
    <g class="tone-live">
      <circle class="outline" cx={CENTRE} cy={DECK - 20} r="13" />
      <path
        class="stroke"
        d="M{CENTRE - 9} {DECK}l9 -20l9 20M{CENTRE + 13} {DECK - 20}v46m-8 0h16v16h-16z"
      />
    </g>
  {:else}
    <Lorry at={[CENTRE, DECK]} />
  {/if}
  <Arrow from={[CENTRE, tip - STATIC]} to={[CENTRE, tip]} tone="live" weight={4} />
  <rect
    class="outline tone-live"
    x={CENTRE - 4}
    y={tip - STATIC - extra}
    width="8"
    height={extra}
  />
  <Label
    at={[CENTRE + 12, tip - STATIC / 2]}
    symbol="P"
    value={inputs.live}
    unit="kN"
    anchor="left"
    tone="live"
  />
  <Label
    at={[CENTRE + 12, tip - STATIC - extra / 2]}
    value={outputs.load - inputs.live}
    unit="kN"
    anchor="left"
    tone="live"
    bold
  />
  <Label
    at={[CENTRE - 12, tip - STATIC - extra / 2]}
    text={t('dynamic-factor.impact')}
    anchor="right"
    tone="live"
    bold
  />
  <Label
    at={[CENTRE - 30, DECK - 11]}
    symbol="G"
    value={inputs.dead}
    unit="kN"
    anchor="right"
    tone="dead"
  />
  <Dimension
    from={[CENTRE - half, 184]}
    to={[CENTRE + half, 184]}
    symbol="L"
    value={inputs.length}
    unit="m"
    flip
  />
  <InputHandle
    name="length"
    axis="x"
    at={[CENTRE + half, 184]}
    valueAt={([at]) => (Math.max(0, at - CENTRE) / scale) ** 2}
  />
</Drawing>
