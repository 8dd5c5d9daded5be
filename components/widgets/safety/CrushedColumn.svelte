<!-- @component A column 110 units tall with its concrete spalled and its bars buckled. `at` is the middle of its top. -->
<script lang="ts">
  import { Ground, type Position } from '#components/kit/index.ts';
  const { at }: { at: Position } = $props();
</script>

<g transform="translate({at[0]} {at[1]})">
  <path class="concrete" d="M-18 0H18V36L9 47L6 56L11 64L18 76V110H-18V74L-8 63L-10 52L-18 38Z" />
  <path class="stroke tone-accent" d="M-13 3V40Q-28 56 -13 72V108M13 3V40Q28 56 13 72V108" />
  <path class="stroke tone-bad" d="M-10 44L-2 54L1 59L10 67M9 46L2 53L-8 64" />
  <path class="concrete" d="M27 66l7 3l-4 7zM-34 76l7-3l1 8zM26 103l8-3l3 10h-10z" />
  <Ground y={110} from={-42} to={42} />
</g>
