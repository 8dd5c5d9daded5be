<script lang="ts">
  import { Drawing, Frame, Ground, Label, Person, provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/actions/occupancy.ts';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
  /** Where people stand on each floor, from the ground up: one party, and the rest nearly empty. */
  const FLOORS = [
    [30],
    [],
    [16, 150],
    [],
    [12, 26, 40, 54, 76, 90, 104, 126, 140, 154, 168],
    [100],
  ];
</script>

<Drawing label="occupancy-load.opening" height={222}>
  <Frame base={[90, 200]} width={180} height={196} storeys={7} bays={3} />
  {#each FLOORS as people, floor (floor)}
    {#each people as x (x)}<Person at={[90 + x, 171 - floor * 28]} height={21} />{/each}
  {/each}
  <Ground y={172} to={89} />
  <Ground y={172} from={271} />
  <path class="stroke" d="M90 200H270" />
  <rect class="solid tone-accent" x="146" y="173" width="8" height="27" />
  <Label at={[150, 212]} text={t('occupancy-load.column')} tone="accent" small bold />
</Drawing>
