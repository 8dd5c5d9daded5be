<!-- @component A row of like forces. They share two paths, which redraw much faster than an element each. -->
<script lang="ts">
  import type { Tone } from '../tone.ts';
  import { points, toward, type Position } from './geometry.ts';

  interface Props {
    /** Each from its tail to its head. */
    of: readonly (readonly [from: Position, to: Position])[];
    tone?: Tone;
    weight?: number;
  }

  const { of, tone = 'ink', weight = 1.6 }: Props = $props();

  const { shafts, heads } = $derived.by(() => {
    const paths = { shafts: '', heads: '' };
    for (const [from, to] of of) {
      const length = Math.hypot(from[0] - to[0], from[1] - to[1]);
      if (length <= 0.5) continue;
      const back = Math.atan2(from[1] - to[1], from[0] - to[0]);
      const head = Math.min(length, 3.5 + 2.2 * weight);
      paths.shafts += `M${points([from, toward(to, back, head * 0.8)])}`;
      paths.heads += `M${points([to, toward(to, back - 0.42, head), toward(to, back + 0.42, head)])}z`;
    }
    return paths;
  });
</script>

<path class="stroke tone-{tone}" style:stroke-width={weight} d={shafts} />
<path class="solid tone-{tone}" d={heads} />
