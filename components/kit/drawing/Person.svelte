<!-- @component A person standing at `at`, for scale. -->
<script lang="ts">
  import type { Tone } from '../tone.ts';
  import type { Position } from './geometry.ts';

  const { at, height, tone = 'live' }: { at: Position; height: number; tone?: Tone } = $props();
</script>

<g class="solid tone-{tone}" transform="translate({at[0]} {at[1]}) scale({height / 40})">
  <circle cy="-36.3" r="3.7" />
  <path
    d="M-4 -31.5h8q2.5 0 2.5 3v11h-2.3v17.5h-3.4v-15h-1.6v15h-3.4v-17.5h-2.3v-11q0 -3 2.5 -3z"
  />
</g>
