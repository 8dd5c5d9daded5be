<!-- @component Pins or rollers under some places, drawn with shared paths. -->
<script lang="ts">
  import { points, type Position } from './geometry.ts';

  const { under, kind = 'pinned' }: { under: readonly Position[]; kind?: 'pinned' | 'roller' } =
    $props();
  const SHAPES = { pinned: 'l-7 12h14z', roller: 'a6 6 0 0 0 0 12a6 6 0 0 0 0 -12z' };
  const each = (shape: string): string => under.map((at) => `M${points([at])}${shape}`).join('');
</script>

<path class="stroke thin tone-muted" d={each(`m-11 12${'m0 5l5 -5'.repeat(4)}`)} />
<path class="outline" d={each(`${SHAPES[kind]}m-11 12h22`)} />
