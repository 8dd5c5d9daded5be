<!-- @component The code's two questions about a wall, with the path taken lit up. -->
<script lang="ts">
  import { Arrow, Drawing, getText, Label, type Position } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import { HEAVY_LOAD } from '#core/walls/code-rules.ts';
  import type { wallReinforcement } from '#core/walls/reinforcement.ts';

  const { solution }: { solution: SolutionOf<typeof wallReinforcement> } = $props();
  const t = getText();
  const { arrangement, eccentricity, balancedEccentricity, axialRatio } = $derived(
    solution.outputs,
  );
  const small = $derived(arrangement !== 'bending');
  const LEAVES = [
    { id: 'uniform', x: 60, title: 'uniform', why: 'none' },
    { id: 'compression', x: 180, title: 'columns', why: 'compression' },
    { id: 'bending', x: 300, title: 'columns', why: 'bending' },
  ];
</script>

{#snippet way(from: Position, to: Position, answer: string, taken: boolean)}
  {@const tone = taken ? 'accent' : 'muted'}
  <path
    class={['stroke', `tone-${tone}`, taken ? 'thick' : 'thin']}
    d="M{from[0]} {from[1]}H{to[0]}v6"
  />
  <Arrow from={[to[0], from[1]]} {to} {tone} weight={taken ? 3 : 0.8} />
  <Label
    at={[(from[0] + to[0]) / 2, from[1] - 10]}
    text={t(`wall.${answer}`)}
    {tone}
    bold={taken}
    small
  />
{/snippet}

{#snippet question([x, y]: Position, symbol: string, asked: boolean, limit?: number)}
  <path
    class="outline tone-{asked ? 'accent' : 'muted'}"
    style:stroke-width={asked ? 2.2 : 0.8}
    d="M{x - 40} {y}l11 -14h58l11 14l-11 14h-58z"
  />
  {@const tone = asked ? 'ink' : 'muted'}
  <Label at={[x, y - 1]} {symbol} {tone} anchor={limit ? 'right' : 'middle'} />
  {#if limit}<Label at={[x + 4, y - 1]} value={limit} {tone} anchor="left" />{/if}
{/snippet}

<Drawing label="wall.decisionChart" height={156}>
  {@render way([170, 24], [120, 60], 'no', small)}
  {@render way([250, 24], [300, 112], 'yes', !small)}
  {@render way([80, 74], [54, 112], 'no', arrangement === 'uniform')}
  {@render way([160, 74], [186, 112], 'yes', arrangement === 'compression')}
  {@render question([210, 24], 'e > e_b', true)}
  {@render question([120, 74], 'r >', small, HEAVY_LOAD)}
  <Label at={[6, 12]} symbol="e" value={eccentricity} unit="m" figures={3} anchor="left" small />
  <Label
    at={[6, 28]}
    symbol="e_b"
    value={balancedEccentricity}
    unit="m"
    figures={3}
    anchor="left"
    small
  />
  <Label at={[6, 44]} symbol="r" value={axialRatio} figures={3} anchor="left" small />
  {#each LEAVES as { id, x, title, why } (id)}
    {@const taken = id === arrangement}
    <g data-leaf={id} aria-current={taken || undefined}>
      <rect
        class="outline tone-{taken ? 'accent' : 'muted'}"
        style:stroke-width={taken ? 2.6 : 0.8}
        x={x - 55}
        y="113"
        width="110"
        height="40"
        rx="4"
      />
      <Label
        at={[x, 124]}
        text={t(`wall.leaf.${title}`)}
        tone={taken ? 'accent' : 'muted'}
        bold={taken}
      />
      <Label at={[x, 141]} text={t(`wall.leaf.${why}`)} tone={taken ? 'ink' : 'muted'} small />
    </g>
  {/each}
</Drawing>
