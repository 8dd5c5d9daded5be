<!-- @component The wind force at each floor, as bars and as numbers. -->
<script lang="ts">
  import {
    Chart,
    Disclosure,
    Name,
    Quantity,
    roundUp,
    Text,
    UnitLabel,
    type Point,
  } from '#components/kit/index.ts';
  import { level } from '#core/actions/wind-pressure.ts';
  import type { wind } from '#core/actions/wind.ts';
  import { variable, type SolutionOf } from '#core/calc/index.ts';

  const { solution }: { solution: SolutionOf<typeof wind> } = $props();
  const force = variable('wind.floorForce', 'F_i', 'kN');
  const { floors } = $derived(solution.details);
  const half = $derived((0.3 * solution.inputs.height) / (floors.length - 1));
  const boxes = $derived(
    floors.map((floor): [Point, Point] => [
      [0, floor.level - half],
      [floor.force, floor.level + half],
    ]),
  );
</script>

<div>
  <Chart
    label="wind.floorChart"
    x={{ ...force, domain: [0, roundUp(Math.max(...floors.map((floor) => floor.force)))] }}
    y={{ ...level, domain: [-half, solution.inputs.height + half] }}
    marks={[{ kind: 'boxes', boxes, tone: 'wind' }]}
  />
  <p class="note"><Text of="wind.floorNote" /></p>
</div>
<Disclosure summary="wind.floorForces" of={floors}>
  {#snippet children(rows)}
    <table class="code-table">
      <thead>
        <tr>
          {#each [level, force] as column (column.key)}
            <th scope="col">
              <Name of={column} /> <small><UnitLabel unit={column.unit} /></small>
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each [...rows].reverse() as row, index (index)}
          <tr>
            <th scope="row"><Quantity value={row.level} /></th>
            <td><Quantity value={row.force} unit={force.unit} bare /></td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/snippet}
</Disclosure>
