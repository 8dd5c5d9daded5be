<script lang="ts">
  import { Drawing, Ground, Label, provideText, SpreadLoad } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/concrete/creep.ts';
  import Block from './Block.svelte';
  import Crack from './Crack.svelte';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
  const [SOFFIT, FLOOR] = [52, 156];
  const BAYS = [
    { key: 'creep.handover', x: 14, drop: 0 },
    { key: 'creep.threeYears', x: 196, drop: 14 },
  ];
</script>

<Drawing label="creep.opening" height={188}>
  <path class="stroke thin dashed tone-muted" d="M164 {SOFFIT - 12}H356" />
  {#each BAYS as { key, x, drop } (key)}
    {@const y = SOFFIT + drop}
    {#each ['infill', 'courses'] as material (material)}
      <rect class={material} x={x + 22} {y} width="106" height={FLOOR - y} />
    {/each}
    {#each [x, x + 128] as left (left)}<Block x={left} {y} width={22} height={FLOOR - y} />{/each}
    <Block {x} y={y - 12} width={150} height={12} />
    <SpreadLoad from={[x, y - 12]} to={[x + 150, y - 12]} depth={24} tone="dead" />
    <Label at={[x + 75, FLOOR + 21]} text={t(key)} bold />
  {/each}
  <Crack from={[250, 66]} to={[240, 128]} />
  <Crack from={[288, 66]} to={[298, 142]} />
  <Ground y={FLOOR} />
</Drawing>
