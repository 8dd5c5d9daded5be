<!-- @component The loaded beam, then action against strength as two pairs of bars whose ends are dragged. -->
<script lang="ts">
  import {
    Drawing,
    getText,
    InputHandle,
    Label,
    SpreadLoad,
    Support,
  } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import type { limitState } from '#core/safety/limit-state.ts';
  import { valueOf } from '#core/calc/index.ts';
  import { gravityCombinationFormula } from '#core/safety/gravity-combination.ts';

  const { solution }: { solution: SolutionOf<typeof limitState> } = $props();
  const t = getText();
  const [BEAM, LEFT, REACH] = [58, 12, 326];
  const factored = (G: number, P: number): number => valueOf(gravityCombinationFormula, { G, P });

  const { inputs, outputs, details } = $derived(solution);
  const half = $derived(Math.min(13 * inputs.span, 120));
  const loadScale = $derived(Math.min(0.65, 52 / (inputs.dead + inputs.live || 1)));
  const deadTop = $derived(BEAM - inputs.dead * loadScale);
  const rows = $derived(
    (
      [
        {
          name: 'bending',
          top: 104,
          letter: 'M',
          unit: 'kN.m',
          input: 'momentResistance',
          most: 500,
          action: outputs.moment,
          capacity: outputs.momentCapacity,
          met: details.holdsInBending,
          perLoad: inputs.span ** 2 / 8,
        },
        {
          name: 'shearing',
          top: 178,
          letter: 'V',
          unit: 'kN',
          input: 'shearResistance',
          most: 400,
          action: outputs.shear,
          capacity: outputs.shearCapacity,
          met: details.holdsInShear,
          perLoad: inputs.span / 2,
        },
      ] as const
    ).map((row) => ({ ...row, scale: REACH / Math.max(row.most, row.action, inputs[row.input]) })),
  );
</script>

<Drawing label="limit-state.figure" height={238} interactive>
  <SpreadLoad
    from={[180 - half, BEAM]}
    to={[180 + half, BEAM]}
    depth={inputs.dead * loadScale}
    tone="dead"
  />
  <SpreadLoad
    from={[180 - half, deadTop]}
    to={[180 + half, deadTop]}
    depth={inputs.live * loadScale}
    tone="live"
  />
  <rect class="concrete" x={180 - half} y={BEAM} width={2 * half} height="14" />
  {#if !details.holdsInBending}
    <path
      class="stroke tone-bad"
      d="M180 {BEAM + 14}v-11M171 {BEAM + 14}l1-8M189 {BEAM + 14}l-1-8"
    />
  {/if}
  {#if !details.holdsInShear}
    <path
      class="stroke tone-bad"
      d="M{188 - half} {BEAM + 14}l16-14M{172 + half} {BEAM + 14}l-16-14"
    />
  {/if}
  <Support at={[183 - half, BEAM + 14]} />
  <Support at={[177 + half, BEAM + 14]} kind="roller" />
  <Label at={[170 - half, BEAM - 3]} symbol="G" tone="dead" />
  <Label at={[190 + half, deadTop - 6]} symbol="P" tone="live" />
  <Label at={[180, BEAM + 25]} symbol="L" value={inputs.span} unit="m" small />

  {#each rows as { name, top, letter, unit, input, action, capacity, met, perLoad, scale } (name)}
    {@const dead = factored(inputs.dead, 0) * perLoad * scale}
    <Label at={[LEFT, top]} symbol="{letter}_U" value={action} {unit} anchor="left" />
    <Label
      at={[352, top]}
      text="{met ? '✓' : '✗'} {t(`limit-state.${name}`)}"
      anchor="right"
      tone={met ? 'good' : 'bad'}
      bold
    />
    <rect class="solid tone-live" x={LEFT} y={top + 10} width={action * scale} height="11" />
    <rect class="solid tone-dead" x={LEFT} y={top + 10} width={dead} height="11" />
    <rect class="hatched" x={LEFT} y={top + 29} width={inputs[input] * scale} height="11" />
    <rect
      class="stroke thin tone-accent"
      x={LEFT}
      y={top + 29}
      width={inputs[input] * scale}
      height="11"
    />
    <rect class="solid tone-accent" x={LEFT} y={top + 29} width={capacity * scale} height="11" />
    <path class="stroke" d="M{LEFT + capacity * scale} {top + 7}v35" />
    <Label
      at={[LEFT, top + 50]}
      symbol="\Omega {letter}_R"
      value={capacity}
      {unit}
      anchor="left"
      tone="accent"
    />
    <InputHandle
      name={input}
      axis="x"
      at={[LEFT + inputs[input] * scale + 8, top + 35]}
      valueAt={([x]) => (x - LEFT - 8) / scale}
    />
    {#if name === 'bending'}
      <InputHandle
        name="live"
        axis="x"
        at={[LEFT + action * scale, top + 16]}
        valueAt={([x]) => (x - LEFT - dead) / (scale * perLoad * factored(0, 1))}
      />
    {/if}
  {/each}
</Drawing>
