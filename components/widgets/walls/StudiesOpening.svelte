<script lang="ts">
  import { Arrow, Drawing, indices, Label, provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/walls/studies.ts';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
  const PLANS = [
    { left: 14, name: 'longWalls', walls: 'M0 16v98M150 16v98M26 65h98' },
    {
      left: 196,
      name: 'shortWalls',
      walls: 'M0 0v32M0 98v32M150 0v32M150 98v32M37 49v32M113 49v32M59 0h32M59 130h32M59 65h32',
    },
  ];
</script>

<Drawing label="wall.studiesOpening" height={200}>
  {#each PLANS as { left, name, walls } (name)}
    <g transform="translate({left} 12)">
      <rect class="infill" width="150" height="130" />
      {#each indices(5) as line (line)}
        <path
          class="stroke thin tone-muted"
          stroke-opacity="0.5"
          d="M{line * 37.5} 0v130M0 {line * 32.5}h150"
        />
      {/each}
      <path class="stroke tone-accent" style:stroke-width="6" d={walls} />
    </g>
    <Arrow from={[left + 75, 174]} to={[left + 75, 150]} tone="quake" weight={2.4} />
    <Label at={[left + 75, 187]} text={t(`wall.${name}`)} bold />
  {/each}
</Drawing>
