<!-- @component A wall's concrete, mesh and ties in plan, inside a drawing. `children` goes under the bars. -->
<script lang="ts">
  import type { DetailedWall } from '#core/walls/inputs.ts';
  import type { Snippet } from 'svelte';
  import { barsPath, faceOffset, type Plan } from './plan.ts';

  interface Props {
    wall: Pick<DetailedWall, 'length' | 'bars' | 'boundaryLength'>;
    plan: Plan;
    children?: Snippet;
  }

  const { wall, plan, children }: Props = $props();
  const tie = $derived(Math.min(plan.half - 0.5, faceOffset(plan) + 2.4));
  const inset = $derived(plan.half - tie);
  const column = $derived((wall.boundaryLength ?? 0) * plan.scale);
</script>

<rect
  class="concrete"
  x={plan.left}
  y={plan.middle - plan.half}
  width={plan.right - plan.left}
  height={2 * plan.half}
/>
{@render children?.()}
<path
  class="stroke thin tone-muted"
  stroke-opacity="0.6"
  d="M{plan.left + inset} {plan.middle - tie}H{plan.right - inset}v{2 * tie}H{plan.left + inset}z"
/>
{#if column > 2 * inset}
  {#each [plan.left, plan.right - column] as start, end (end)}
    <rect
      class="stroke"
      style:stroke-width="1.1"
      x={start + inset}
      y={plan.middle - tie}
      width={column - 2 * inset}
      height={2 * tie}
      rx="2"
    />
  {/each}
{/if}
<path class="solid" d={barsPath(plan, wall.bars)} />
