<!-- @component The plan on which a section's beam line, column or wall is chosen by a tap. -->
<script lang="ts">
  import { Drawing, Text } from '#components/kit/index.ts';
  import type { Node } from '#core/building/grid.ts';
  import type { Building } from '#core/building/inputs.ts';
  import { getPage } from './context.ts';
  import Plan from './Plan.svelte';
  import { covers, nearestEdge, nearestNode, planScale } from './plan.ts';

  const { building, show }: { building: Building; show: 'beam' | 'column' | 'share' } = $props();
  const { form } = getPage();
  const { baysX, baysY, bayX, bayY } = $derived(building);
  const scale = $derived(planScale({ baysX, baysY, bayX, bayY }, [40, 12, 290, 130]));

  function choose(lines: Node): void {
    const edge = nearestEdge(building, lines);
    const [columnX, columnY] = nearestNode(building, lines);
    const wall = building.walls.findIndex((one) => covers(one, edge)) + 1;
    const choices = {
      beam: { beamDirection: edge.direction, beamLine: edge.line },
      column: { columnX, columnY },
      share: wall ? { wall } : {},
    };
    form.update(choices[show]);
  }
</script>

<div class="key-plan">
  <p class="note screen-only"><Text of="building.tap.{show}" /></p>
  <Drawing label="building.figure.plan" height={166}>
    <Plan {building} {scale} {show} ontap={choose} />
  </Drawing>
</div>
