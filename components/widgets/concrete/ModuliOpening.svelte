<script lang="ts">
  import {
    Drawing,
    indices,
    Label,
    Person,
    points,
    provideText,
    type Position,
  } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/concrete/elastic-moduli.ts';
  import Block from './Block.svelte';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
  const [WALL, REACH, LEVEL] = [50, 250, 74];

  /** The deflected top face of a uniformly loaded cantilever. */
  function face(tip: number, below = 0): Position[] {
    return indices(21).map((step) => {
      const s = step / 20;
      return [WALL + REACH * s, LEVEL + below + (tip * s * s * (6 - 4 * s + s * s)) / 3];
    });
  }

  const slab = (tip: number): string => points([...face(tip), ...face(tip, 12).reverse()]);
</script>

<Drawing label="elastic-moduli.opening" height={180}>
  <path class="stroke thin tone-muted" d="M{WALL} {LEVEL}H340" />
  <polygon class="stroke dashed tone-live" points={slab(19)} />
  <polygon class="concrete" points={slab(57)} />
  <Block x={WALL - 26} y={8} width={26} height={164} />
  <Person at={[130, 83]} height={52} />
  <Label at={[350, 60]} text={t('elastic-moduli.firstDay')} anchor="right" tone="live" bold />
  <path class="stroke thin tone-live" d="M322 70L304 96" />
  <Label at={[310, 160]} text={t('elastic-moduli.yearsLater')} anchor="right" tone="dead" bold />
</Drawing>
