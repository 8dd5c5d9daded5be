<script lang="ts">
  import { Drawing, Label, provideText } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/walls/reinforcement.ts';
  import { barsByRatio, barsWithBoundaries } from '#core/walls/layout.ts';
  import { planOf } from './plan.ts';
  import WallPlan from './WallPlan.svelte';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
  const outline = { length: 2500, thickness: 250, spacing: 250 };
  const column = { length: 500, ratio: 2.5 };
</script>

<Drawing label="wall.reinforcementOpening" height={160}>
  <Label at={[185, 14]} text={t('wall.leaf.uniform')} bold />
  <WallPlan wall={{ ...outline, bars: barsByRatio(outline, 0.3) }} plan={planOf(outline, 44)} />
  <Label at={[185, 96]} text={t('wall.layoutColumns')} tone="accent" bold />
  <WallPlan
    wall={{
      ...outline,
      boundaryLength: column.length,
      bars: barsWithBoundaries(outline, 0.2, column),
    }}
    plan={planOf(outline, 126)}
  />
  <path class="stroke thin tone-accent" d="M112 97H61v10M258 97h51v10" />
</Drawing>
