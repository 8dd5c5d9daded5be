<!-- @component A row of like forces. They share two paths, which redraw much faster than an element each. -->
<script lang="ts">
  import type { Tone } from '../tone.ts';
  import { arrowPaths, type ArrowEnds } from './arrow-paths.ts';

  const {
    of,
    tone = 'ink',
    weight = 1.6,
  }: { of: ArrowEnds; tone?: Tone; weight?: number } = $props();
  const { shafts, heads } = $derived(arrowPaths(of, weight));
</script>

<path class="stroke tone-{tone}" style:stroke-width={weight} d={shafts} />
<path class="solid tone-{tone}" d={heads} />
