<!-- @component The plan cut into blocks by its expansion joints. -->
<script lang="ts">
  import { Dimension, Drawing, indices } from '#components/kit/index.ts';
  import type { jointsSection } from '#core/building/joints.ts';
  import type { DataOf } from '#core/building/section.ts';

  const { joints }: { joints: DataOf<typeof jointsSection> } = $props();
  const { x, y } = $derived(joints);
  const scale = $derived(Math.min(280 / x.length, 110 / y.length));
  const [width, height] = $derived([x.length * scale, y.length * scale]);
  const [left, top] = $derived([185 - width / 2, 87 - height / 2]);
  const cuts = $derived(
    indices(x.blocks - 1)
      .map((cut) => `M${left + (width * (cut + 1)) / x.blocks} ${top - 5}v${height + 10}`)
      .join('') +
      indices(y.blocks - 1)
        .map((cut) => `M${left - 5} ${top + (height * (cut + 1)) / y.blocks}h${width + 10}`)
        .join(''),
  );
</script>

<Drawing label="building.figure.joints" height={152}>
  <rect class="concrete" x={left} y={top} {width} {height} />
  {#if cuts}<path class="stroke thick dashed tone-imposed" d={cuts} />{/if}
  <Dimension from={[left, top - 12]} to={[left + width, top - 12]} value={x.length} unit="m" />
  <Dimension from={[left - 12, top + height]} to={[left - 12, top]} value={y.length} unit="m" />
</Drawing>
