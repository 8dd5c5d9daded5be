<script lang="ts">
  import {
    clamp,
    Drawing,
    Field,
    Ground,
    indices,
    InputHandle,
    Label,
    Person,
    SpreadLoad,
    startSession,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { constructionStage } from '#core/actions/construction-stage.ts';
  import texts from '#src/i18n/messages/actions/other-actions.ts';
  import materials from '#src/i18n/messages/actions/unit-weights.ts';

  const props: WidgetProps<typeof constructionStage> = $props();
  const { session, t } = startSession(constructionStage, () => props, texts, materials);
  const [TOP, STOREY, LEFT, WIDTH] = [38, 42, 24, 210];

  const { inputs, outputs } = $derived(session.solution);
  const depth = $derived(clamp(inputs.thickness * 36, 3, 14));
</script>

<Widget headline={['duringCasting', 'inService', 'ratio']}>
  {#snippet figure()}
    <Drawing label="construction-stage.figure" height={214} interactive>
      {#each [LEFT, LEFT + WIDTH - 8] as x (x)}
        <rect class="concrete" {x} y={TOP} width="8" height={4 * STOREY} />
      {/each}
      {#each indices(inputs.sharing) as storey (storey)}
        {@const y = TOP + storey * STOREY + depth}
        {#each indices(6) as prop (prop)}
          <path
            class="stroke tone-live"
            d="M{LEFT + 30 + prop * 30} {y + 1}m-4 0h8m-4 0v{STOREY - depth - 2}m-4 0h8"
          />
        {/each}
        <Label
          at={[LEFT + WIDTH + 8, y + STOREY - depth / 2]}
          symbol="q_1"
          value={outputs.duringCasting}
          unit="kN/m2"
          anchor="left"
          bold
        />
      {/each}
      {#each indices(4) as slab (slab)}
        <rect
          class={slab ? 'concrete' : 'outline dashed'}
          x={LEFT}
          y={TOP + slab * STOREY}
          width={WIDTH}
          height={depth}
        />
      {/each}
      <rect class="aggregate" x={LEFT} y={TOP} width={WIDTH} height={depth} />
      <SpreadLoad
        from={[LEFT, TOP]}
        to={[LEFT + WIDTH, TOP]}
        depth={Math.min(26, inputs.siteLoad * 5)}
        tone="live"
      />
      <Person at={[LEFT + 62, TOP]} height={28} tone="ink" />
      <Label
        at={[LEFT + WIDTH + 8, TOP + 2]}
        text={t('construction-stage.fresh')}
        anchor="left"
        tone="muted"
      />
      <Ground y={TOP + 4 * STOREY} />
      <InputHandle
        name="sharing"
        axis="y"
        at={[LEFT + WIDTH / 2, TOP + inputs.sharing * STOREY + depth / 2]}
        valueAt={([, at]) => (at - TOP - depth / 2) / STOREY}
      />
    </Drawing>
  {/snippet}
  {#snippet controls()}
    <Field name="sharing" />
    <Field name="thickness" />
    <Field name="siteLoad" />
    <Field name="laterLoad" />
  {/snippet}
</Widget>
