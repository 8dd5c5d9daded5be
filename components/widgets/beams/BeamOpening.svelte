<!-- @component The opening pictures of the beam lessons. Every bent shape is the solver's, exaggerated. -->
<script lang="ts">
  import { Arrow, Drawing, indices, Label, Person, provideText } from '#components/kit/index.ts';
  import { SpreadLoad, Support } from '#components/kit/index.ts';
  import { checkBeam } from '#core/beams/check-beam.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/beams/openings.ts';
  import BentBeam from './BentBeam.svelte';

  type Scene = 'continuity' | 'patterns' | 'hinge' | 'coefficients' | 'comparison';

  const { lang, scene }: { lang: Language; scene: Scene } = $props();
  const t = provideText(() => lang, texts);
  const simple = checkBeam({ spans: [5], dead: [1] });
  const two = checkBeam({ spans: [5, 5], dead: [1, 1] });
  const classrooms = checkBeam({ spans: [5, 5, 5], dead: [1, 0.25, 1] });
  const unequal = checkBeam({ spans: [5.3, 4], dead: [1, 1] });
</script>

{#snippet columns(xs: number[], top: number, height: number)}
  {#each xs as x (x)}<rect class="concrete" x={x - 5} y={top} width="10" {height} />{/each}
{/snippet}

{#snippet cracks(x: number, y: number, direction: number)}
  {#each [-12, -6, 0, 6, 12] as dx (dx)}
    {@const size = (direction * (9 - Math.abs(dx) / 3)) / 3}
    <path class="stroke tone-bad" d="M{x + dx} {y}l-1 {size}l2 {size}l-1 {size}" />
  {/each}
{/snippet}

<Drawing label="beam.opening.{scene}" height={190}>
  {#if scene === 'continuity'}
    <Label at={[180, 12]} text={t('beam.opening.separate')} bold />
    <BentBeam beam={simple} from={24} to={178} y={34} gain={2.4} />
    <BentBeam beam={simple} from={182} to={336} y={34} gain={2.4} />
    <Label at={[180, 100]} text={t('beam.opening.joined')} bold />
    <BentBeam beam={two} from={24} to={336} y={130} gain={2.4} />
    {@render cracks(180, 124, 1)}
    {#each [27, 180, 333] as x (x)}<Support at={[x, 41]} /><Support at={[x, 137]} />{/each}
    <Label at={[180, 174]} text={t('beam.opening.topTension')} tone="bad" />
  {:else if scene === 'patterns'}
    {@render columns([24, 128, 232, 336], 104, 76)}
    <BentBeam beam={classrooms} from={24} to={336} y={104} gain={2.4} />
    {#each [24, 232] as left (left)}
      {#each [4, 10, 12, 9, 3] as sag, index (index)}
        <Person at={[left + 16 + 18 * index, 98 + sag]} height={44} />
      {/each}
      <Label at={[left + 52, 34]} text={t('beam.opening.full')} tone="live" bold />
    {/each}
    <Label at={[180, 34]} text={t('beam.opening.empty')} bold />
    <Arrow from={[180, 140]} to={[180, 110]} tone="bad" weight={2.4} />
    <Label at={[180, 154]} text={t('beam.opening.rises')} tone="bad" small />
  {:else if scene === 'hinge'}
    {@render columns([180], 112, 70)}
    <path class="concrete" d="M10 76L180 62L350 76v54L180 116L10 130z" />
    <SpreadLoad from={[10, 75]} to={[180, 61]} depth={22} tone="dead" spacing={24} />
    <SpreadLoad from={[180, 61]} to={[350, 75]} depth={22} tone="dead" spacing={24} />
    {#each indices(3) as layer (layer)}
      {@const [run, y] = [140 - 36 * layer, 69 + 6 * layer]}
      <path
        class="stroke thick tone-accent"
        d="M{180 - run} {y + run / 12}L180 {y}l{run} {run / 12}"
      />
    {/each}
    <path class="stroke tone-accent" d="M14 123L180 109L346 123" />
    {@render cracks(180, 62, 3.6)}
    <Label at={[180, 18]} text={t('beam.opening.crowded')} tone="accent" bold />
    {#each [-1, 1] as side (side)}
      <Arrow from={[180 + 30 * side, 144]} to={[180 + 140 * side, 152]} tone="muted" weight={2} />
      <Label at={[180 + 92 * side, 170]} text={t('beam.opening.toSpan')} tone="muted" />
    {/each}
  {:else if scene === 'coefficients'}
    {@render columns([24, 180, 336], 92, 88)}
    <SpreadLoad from={[24, 84]} to={[336, 84]} depth={24} tone="dead" />
    <rect class="concrete" x="19" y="85" width="322" height="14" />
    <path class="stroke thick tone-accent" d="M132 88h96M28 96h128M204 96h128" />
    <Label at={[180, 40]} text="−wL²/9" tone="accent" bold />
    {#each [96, 264] as x (x)}<Label at={[x, 118]} text="+wL²/11" tone="accent" bold />{/each}
    <Label at={[180, 16]} text={t('beam.opening.threeLines')} />
  {:else}
    {@render columns([24, 202, 336], 88, 44)}
    <SpreadLoad from={[24, 76]} to={[336, 76]} depth={22} tone="dead" />
    <BentBeam beam={unequal} from={24} to={336} y={84} gain={1.6} />
    <Label at={[202, 34]} text={t('beam.opening.whichLength')} tone="bad" bold />
    <path class="stroke thick tone-accent" d="M24 146H202" />
    <Label at={[210, 146]} text={t('beam.opening.longer')} anchor="left" tone="accent" />
    <path class="stroke thick" d="M113 168H269" />
    <Label at={[105, 168]} text={t('beam.opening.mean')} anchor="right" />
  {/if}
</Drawing>
