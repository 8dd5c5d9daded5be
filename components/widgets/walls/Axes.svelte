<!-- @component The frame of a graph in a drawing: both axes, marked at half and at full scale. -->
<script lang="ts">
  import { Label } from '#components/kit/index.ts';
  import type { Variable } from '#core/calc/variable.ts';
  import type { Graph } from './graph.ts';

  const { graph, x, y }: { graph: Graph; x: Variable; y: Variable } = $props();
  const { left, right, top, bottom } = $derived(graph.box);
  const [across, up] = $derived([(left + right) / 2, (top + bottom) / 2]);
</script>

<path
  class="stroke thin tone-muted"
  stroke-opacity="0.3"
  d="M{left} {top}H{right}V{bottom}M{left} {up}H{right}M{across} {top}V{bottom}"
/>
<path class="stroke thin" d="M{left} {top}V{bottom}H{right}" />
<Label at={[left - 4, top]} value={graph.most[1]} unit={y.unit} anchor="right" tone="muted" small />
<Label
  at={[left - 4, up]}
  value={graph.most[1] / 2}
  unit={y.unit}
  anchor="right"
  tone="muted"
  small
/>
<Label at={[left - 10, (top + up) / 2]} symbol={y.tex} anchor="right" />
<Label at={[left, bottom + 9]} value={0} tone="muted" small />
<Label at={[across, bottom + 9]} value={graph.most[0] / 2} tone="muted" small />
<Label
  at={[right + 8, bottom + 9]}
  value={graph.most[0]}
  unit={x.unit}
  anchor="right"
  tone="muted"
  small
/>
<Label at={[(left + across) / 2, bottom + 8]} symbol={x.tex} />
