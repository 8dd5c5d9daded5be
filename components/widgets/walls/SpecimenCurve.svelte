<!-- @component One material's law, with a handle that sets its strain. -->
<script lang="ts">
  import { InputHandle, points, roundUp, type Tone } from '#components/kit/index.ts';
  import type { NumberInput } from '#core/calc/input.ts';
  import type { Variable } from '#core/calc/variable.ts';
  import type { Corner } from '#core/walls/law.ts';
  import Axes from './Axes.svelte';
  import { graphOf } from './graph.ts';

  interface Props {
    name: string;
    x: NumberInput;
    y: Variable;
    corners: readonly Corner[];
    now: Corner;
    top: number;
    tone: Tone;
  }

  const { name, x, y, corners, now, top, tone }: Props = $props();
  const end = $derived(corners.at(-1)?.[0] ?? 0);
  const graph = $derived(
    graphOf({ left: 136, right: 346, top, bottom: top + 92 }, [
      Math.max(x.slider[1], Math.ceil(end * 500) / 500),
      roundUp(Math.max(...corners.map(([, stress]) => stress))),
    ]),
  );
  const travelled: Corner[] = $derived([
    ...corners.filter(([strain]) => strain < now[0]),
    now[0] < end ? now : [end, 0],
    [Math.min(now[0], end), 0],
  ]);
</script>

<Axes {graph} {x} {y} />
<g class="tone-{tone}">
  <polygon class="tint" points={points(travelled.map(graph.at))} />
  <polyline
    class="stroke"
    style:stroke-width="2"
    points={points([...corners, [end, 0] as const].map(graph.at))}
  />
  {#each corners as corner, index (index)}
    {@const [cx, cy] = graph.at(corner)}
    <circle class="solid" {cx} {cy} r="1.8" />
  {/each}
</g>
<InputHandle {name} at={graph.at(now)} axis="x" valueAt={graph.valueAt} />
