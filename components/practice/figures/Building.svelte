<!-- @component A building in elevation. Under wind, its facade beside its plan. -->
<script lang="ts">
  import Arrow from '#components/kit/drawing/Arrow.svelte';
  import Dimension from '#components/kit/drawing/Dimension.svelte';
  import Drawing from '#components/kit/drawing/Drawing.svelte';
  import Frame from '#components/kit/drawing/Frame.svelte';
  import { indices, points, toward } from '#components/kit/drawing/geometry.ts';
  import Ground from '#components/kit/drawing/Ground.svelte';
  import Label from '#components/kit/drawing/Label.svelte';
  import SpreadLoad from '#components/kit/drawing/SpreadLoad.svelte';
  import { getText } from '#components/kit/text-context.ts';
  import type { FigureProps } from './props.ts';

  const { figure }: FigureProps<'building'> = $props();
  const t = getText();
  const GROUND = 152;
  const { storeys, action, sides = 4 } = $derived(figure);
  const [height, width] = $derived([figure.height ?? 3 * storeys, figure.width ?? 16]);
  const scale = $derived(Math.min(126 / height, 160 / width));
  const [w, h] = $derived([width * scale, height * scale]);
  const left = $derived((action === 'wind' ? 125 : 180) - w / 2);
  const plan = $derived(
    indices(sides).map((corner) =>
      toward([300, 70], ((2 * corner + 1) * Math.PI) / sides + Math.PI / 2, 34),
    ),
  );
</script>

<Drawing label="practice.figure" height={190}>
  <Frame
    base={[left, GROUND]}
    width={w}
    height={h}
    {storeys}
    bays={Math.max(1, Math.round(width / 5))}
  />
  <Ground y={GROUND} from={12} to={action === 'wind' ? 232 : 348} />
  {#if figure.height}
    <Dimension
      from={[left - 14, GROUND - h]}
      to={[left - 14, GROUND]}
      symbol="H"
      value={height}
      unit="m"
    />
  {/if}
  {#if figure.width}
    <Dimension
      from={[left, GROUND + 16]}
      to={[left + w, GROUND + 16]}
      symbol="D"
      value={width}
      unit="m"
      flip
    />
  {/if}
  {#if action === 'wind'}
    <Label at={[125, GROUND - h - 12]} text={t('drawing.facade')} tone="muted" small />
    <Label at={[300, 22]} text={t('drawing.plan')} tone="muted" small />
    <polygon class="concrete" points={points(plan)} />
    {#each [280, 300, 320] as x (x)}<Arrow
        from={[x, 146]}
        to={[x, 112]}
        tone="wind"
        weight={2}
      />{/each}
    <Label at={[300, 158]} text={t('drawing.wind')} tone="wind" small />
  {:else if action === 'quake'}
    {#each indices(storeys) as floor (floor)}
      {@const y = GROUND - (h * (floor + 1)) / storeys}
      <Arrow
        from={[left + w + 8 + (50 * (floor + 1)) / storeys, y]}
        to={[left + w + 2, y]}
        tone="quake"
      />
    {/each}
  {:else if action === 'live'}
    {#each indices(storeys) as floor (floor)}
      {@const y = GROUND - (h * (floor + 1)) / storeys - 1}
      <SpreadLoad
        from={[left + 3, y]}
        to={[left + w - 3, y]}
        depth={Math.min(12, h / storeys / 2)}
        tone="live"
        spacing={12}
      />
    {/each}
  {/if}
</Drawing>
