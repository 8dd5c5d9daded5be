<!-- @component A member in a load test, with its layers of sandbags and its gauge. It fills 360 by 150 units. -->
<script lang="ts">
  import { getText, Ground, indices, Label, points, type Position } from '#components/kit/index.ts';
  interface Props {
    /** In drawing units. */
    sag: number;
    /** Whether the test load lies on top of the make-up load. */
    loaded: boolean;
    cantilever?: boolean;
  }

  const { sag, loaded, cantilever = false }: Props = $props();
  const t = getText();
  const [LEFT, SPAN, TOP, GROUND] = [50, 260, 52, 142];

  const top = (share: number): Position => [
    LEFT + SPAN * share,
    TOP + sag * (cantilever ? share ** 2 : 4 * share * (1 - share)),
  ];
  const line = $derived(indices(21).map((step) => top(step / 20)));
  const [gaugeX, gaugeY] = $derived(top(cantilever ? 0.96 : 0.5));
</script>

<rect class="stroke thin dashed tone-muted" x={LEFT} y={TOP} width={SPAN} height="12" />
<polygon
  class="concrete"
  points={points([...line, ...line.map(([x, y]): Position => [x, y + 12]).reverse()])}
/>
{#each cantilever ? [LEFT - 16] : [LEFT - 16, LEFT + SPAN] as x (x)}
  <rect class="concrete" {x} y={TOP - 20} width="16" height={GROUND - TOP + 20} />
{/each}
{#each indices(loaded ? 5 : 1) as layer (layer)}
  {#each indices(10) as bag (bag)}
    {@const [x, y] = top((bag + 0.5) / 10)}
    <rect
      class="solid tone-{layer ? 'live' : 'dead'}"
      x={x - 12}
      y={y - 9 * (layer + 1)}
      width="24"
      height="8"
      rx="4"
    />
  {/each}
{/each}
<path class="stroke" d="M{gaugeX} {gaugeY + 12}V{GROUND - 14}l-10 14m10 -14l10 14" />
<g transform="translate({gaugeX} 108)">
  <circle class="outline" r="11" />
  <path class="stroke tone-bad" d="M0 0v-9" transform="rotate({12 * sag})" />
</g>
<Label at={[gaugeX - 17, 108]} text={t('load-test.gauge')} anchor="right" small />
<Ground y={GROUND} from={16} to={344} />
