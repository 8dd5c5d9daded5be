<!-- @component A person standing at `at`, for scale, or a row of them. -->
<script lang="ts">
  import type { Tone } from '../tone.ts';
  import { points, type Position } from './geometry.ts';

  interface Props {
    at: Position | readonly Position[];
    height: number;
    tone?: Tone;
  }

  const { at, height, tone = 'live' }: Props = $props();
  /** From between the feet, 40 units tall. */
  const FIGURE =
    'm0 -40a3.7 3.7 0 0 1 0 7.4a3.7 3.7 0 0 1 0 -7.4m-4 8.5h8q2.5 0 2.5 3v11h-2.3v17.5h-3.4v-15h-1.6v15h-3.4v-17.5h-2.3v-11q0 -3 2.5 -3z';
  const scale = $derived(height / 40);
  const places = $derived((typeof at[0] === 'number' ? [at] : at) as readonly Position[]);
</script>

<path
  class="solid tone-{tone}"
  transform="scale({scale})"
  d={places.map(([x, y]) => `M${points([[x / scale, y / scale]])}${FIGURE}`).join('')}
/>
