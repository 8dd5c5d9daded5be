<!-- @component A live load as the crowd that would weigh the same on a patch of floor. -->
<script lang="ts">
  import {
    Dimension,
    Drawing,
    getText,
    indices,
    Label,
    Person,
    points,
    type Position,
  } from '#components/kit/index.ts';

  const { load }: { load: number } = $props();
  const t = getText();
  const SIDE = 2;
  /** In kN: the 80 kg that the caption states. */
  const PERSON = 0.8;
  const MOST_DRAWN = 49;
  /** A person overlaps the two rows behind, so three rows never share a colour. */
  const TONES = ['live', 'muted', 'ink'] as const;

  const count = $derived((load * SIDE ** 2) / PERSON);
  const drawn = $derived(Math.min(MOST_DRAWN, Math.round(count)));
  const perRow = $derived(Math.ceil(Math.sqrt(drawn)));
  const onFloor = (across: number, back: number): Position => [
    40 + 200 * across + 80 * back,
    160 - 60 * back,
  ];

  function placeOf(person: number): Position {
    const row = Math.floor(person / perRow);
    return onFloor(((person % perRow) + 0.5) / perRow, 1 - (row + 0.5) / Math.ceil(drawn / perRow));
  }
</script>

<Drawing label="occupancy-load.figure" height={204}>
  <path class="concrete" d="M40 160v10h200l80 -60v-10z" />
  <polygon
    class="outline"
    points={points([onFloor(0, 0), onFloor(1, 0), onFloor(1, 1), onFloor(0, 1)])}
  />
  {#each indices(drawn && Math.ceil(drawn / perRow)) as row (row)}
    <Person
      at={indices(drawn)
        .slice(row * perRow, (row + 1) * perRow)
        .map(placeOf)}
      height={66}
      tone={TONES[row % TONES.length]}
    />
  {/each}
  <Dimension from={[40, 180]} to={[240, 180]} value={SIDE} unit="m" flip />
  <Label at={[300, 150]} value={SIDE} unit="m" small />
  <Label
    at={[180, 10]}
    text={t('occupancy-load.people', { count: Math.round(count) })}
    tone="live"
    bold
  />
  <Label at={[180, 27]} text={t('occupancy-load.person')} tone="muted" small />
</Drawing>
