<!-- @component A wall in plan, to scale, with its bars and dimensions. -->
<script lang="ts">
  import { Dimension, Drawing, Label } from '#components/kit/index.ts';
  import type { DetailedWall } from '#core/walls/inputs.ts';
  import { planOf } from './plan.ts';
  import WallPlan from './WallPlan.svelte';

  const { wall }: { wall: DetailedWall } = $props();
  const plan = $derived(planOf(wall, 42, 36));
</script>

<Drawing label="wall.sectionDrawing" height={86}>
  <WallPlan {wall} {plan} />
  <Dimension
    from={[plan.left, 66]}
    to={[plan.right, 66]}
    symbol="L"
    value={wall.length}
    unit="mm"
    flip
  />
  <Label at={[340, 8]} symbol="t" value={wall.thickness} unit="mm" anchor="right" small />
  {#if wall.boundaryLength}
    <Dimension from={[plan.left, 18]} to={[plan.x(wall.boundaryLength), 18]} />
    <Label
      at={[Math.min(plan.left, 150), 7]}
      symbol={'l_{col}'}
      value={wall.boundaryLength}
      unit="mm"
      anchor="left"
      small
    />
  {/if}
</Drawing>
