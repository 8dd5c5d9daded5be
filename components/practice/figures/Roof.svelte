<!-- @component A roof under snow. -->
<script lang="ts">
  import Drawing from '#components/kit/drawing/Drawing.svelte';
  import { points } from '#components/kit/drawing/geometry.ts';
  import Ground from '#components/kit/drawing/Ground.svelte';
  import Label from '#components/kit/drawing/Label.svelte';
  import Notes from './Notes.svelte';
  import type { FigureProps } from './props.ts';

  const { figure }: FigureProps<'roof'> = $props();
  const [LEFT, MIDDLE, RIGHT] = [30, 115, 200];
  const rise = $derived((MIDDLE - LEFT) * Math.tan((figure.slope * Math.PI) / 180));
  const eaves = $derived(rise + 28);
  const line = (lift: number): [number, number][] => [
    [LEFT, eaves - lift],
    [MIDDLE, eaves - rise - lift],
    [RIGHT, eaves - lift],
  ];
</script>

<Drawing label="practice.figure" height={eaves + 62}>
  <polygon class="infill" points={points([...line(0), [RIGHT, eaves + 46], [LEFT, eaves + 46]])} />
  <polygon class="ice" points={points([...line(2), ...line(14).reverse()])} />
  <polyline
    class="stroke thick"
    points={points([[LEFT, eaves + 46], ...line(0), [RIGHT, eaves + 46]])}
  />
  <Ground y={eaves + 46} from={12} to={218} />
  {#if figure.slope}
    <path class="stroke thin dashed" d="M{LEFT} {eaves}h70" />
    <Label
      at={[LEFT + 10, eaves + 12]}
      symbol="\alpha"
      value={figure.slope}
      unit="deg"
      anchor="left"
    />
  {/if}
  <Notes notes={figure.notes} x={238} y={eaves / 2 + 22} />
</Drawing>
