<script lang="ts">
  import {
    Arrow,
    Drawing,
    Ground,
    indices,
    Label,
    points,
    provideText,
    toward,
  } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/concrete/shrinkage.ts';
  import Block from './Block.svelte';
  import Crack from './Crack.svelte';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
  const rays = indices(10).map((ray) =>
    points([17, 24].map((distance) => toward([326, 28], (ray * Math.PI) / 5, distance))),
  );
</script>

<Drawing label="shrinkage.opening" height={186}>
  <g class="tone-live">
    <circle class="solid" cx="326" cy="28" r="12" />
    {#each rays as ray (ray)}<polyline class="stroke" points={ray} />{/each}
  </g>
  <Label at={[170, 24]} text={t('shrinkage.waterLeaves')} tone="wind" bold />
  {#each indices(6) as index (index)}
    {@const x = 70 + 44 * index}
    <path class="stroke thin tone-wind" d="M{x} 82q-6 -7 0 -14t0 -14" />
    <Arrow from={[x, 55]} to={[x, 44]} tone="wind" weight={1} />
  {/each}
  <Block x={20} y={108} width={34} height={66} />
  <Block x={306} y={108} width={34} height={66} />
  <rect class="concrete" x="20" y="86" width="320" height="22" />
  {#each [112, 182, 248] as x (x)}<Crack from={[x, 86]} to={[x, 108]} />{/each}
  <Label at={[180, 138]} text={t('shrinkage.noLoad')} bold />
  <Ground y={174} />
</Drawing>
