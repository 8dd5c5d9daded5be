<!-- @component A small lorry whose wheels stand at `at`. -->
<script lang="ts">
  import type { Position } from '#components/kit/index.ts';

  const { at, size = 1, tilt = 0 }: { at: Position; size?: number; tilt?: number } = $props();
</script>

<g class="tone-live" transform="translate({at[0]} {at[1]}) rotate({tilt}) scale({size})">
  <path class="outline" d="M-22 -6v-20h28v20zM6 -6v-15h9l7 8v7zM10 -13v-5h4l4 5z" />
  <circle class="solid" cx="-13" cy="-4.5" r="4.5" />
  <circle class="solid" cx="13" cy="-4.5" r="4.5" />
</g>
