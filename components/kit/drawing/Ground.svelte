<!-- @component The ground line, hatched below. -->
<script lang="ts">
  const {
    y,
    from = 0,
    to = 360,
    depth = 8,
  }: { y: number; from?: number; to?: number; depth?: number } = $props();
</script>

<rect class="hatched" x={from} {y} width={to - from} height={depth} />
<line class="stroke" x1={from} y1={y} x2={to} y2={y} />
