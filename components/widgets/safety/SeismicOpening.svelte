<script lang="ts">
  import {
    Drawing,
    Frame,
    Ground,
    indices,
    Label,
    points,
    provideText,
    sample,
  } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/safety/direction-combination.ts';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);

  const CASES = [
    { left: 46, lean: 4, shake: 4, quake: 'designQuake', damage: 'designDamage' },
    { left: 216, lean: 18, shake: 11, quake: 'rareQuake', damage: 'rareDamage' },
  ];
</script>

<Drawing label="direction-combination.opening" height={202}>
  {#each CASES as { left, lean, shake, quake, damage }, severe (left)}
    <Label at={[left + 48, 11]} text={t(`direction-combination.${quake}`)} tone="quake" bold />
    <Frame
      base={[left, 148]}
      width={90}
      height={120}
      storeys={4}
      bays={2}
      shift={(_, up) => [lean * up, 0]}
    />
    {#each indices(3) as floor (floor)}
      {@const [x, y] = [left + (lean * (floor + 1)) / 4, 118 - 30 * floor]}
      <path
        class="stroke thin tone-bad"
        d="M{x + 8 + 44 * (floor % 2)} {y + 6}l9 4l4 7l12 7m0 -18l-8 7l-9 3l-8 8"
      />
      {#if severe}
        {#each [5, 40, 50, 85] as across (across)}<circle
            class="solid tone-bad"
            cx={x + across}
            cy={y}
            r="3"
          />{/each}
      {/if}
    {/each}
    <Ground y={148} from={left - 30} to={left + 124} depth={6} />
    <polyline
      class="stroke tone-quake"
      points={points(
        sample(
          0,
          140,
          70,
          (x) => 170 + shake * Math.sin(x * 0.7) * Math.sin((Math.PI * x) / 140) ** 2,
        ).map(([x, y]) => [left - 24 + x, y]),
      )}
    />
    <Label at={[left + 48, 192]} text={t(`direction-combination.${damage}`)} small />
  {/each}
</Drawing>
