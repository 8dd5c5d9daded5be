<!-- @component A unit alone, following the unit switch. -->
<script lang="ts">
  import { unitLabel, type Unit } from '#core/calc/units.ts';
  import BothSystems from './BothSystems.svelte';

  const { unit }: { unit: Unit } = $props();
</script>

<bdi class="ltr whole unit" dir="ltr">
  <BothSystems of={(system) => unitLabel(unit, system)}>
    {#snippet children(text)}{text}{/snippet}
  </BothSystems>
</bdi>
