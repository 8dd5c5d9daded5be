<script lang="ts">
  import { Drawing, Frame, Ground, Person, provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/actions/occupancy.ts';

  const { lang }: { lang: Language } = $props();
  provideText(() => lang, texts);
  /** Where people stand on each floor, from the ground up: one party, and the rest nearly empty. */
  const FLOORS = [
    [30],
    [],
    [16, 150],
    [12, 26, 40, 54, 76, 90, 104, 126, 140, 154, 168],
    [],
    [100],
  ];
</script>

<Drawing label="occupancy-load.opening" height={204}>
  <Frame base={[90, 194]} width={180} height={186} storeys={6} bays={3} />
  {#each FLOORS as people, floor (floor)}
    {#each people as x (x)}<Person at={[90 + x, 193 - floor * 31]} height={22} />{/each}
  {/each}
  <Ground y={194} />
</Drawing>
