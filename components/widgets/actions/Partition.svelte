<script lang="ts">
  import {
    Arrow,
    Dimension,
    Drawing,
    Field,
    InputHandle,
    Label,
    SpreadLoad,
    startSession,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { partition } from '#core/actions/partition.ts';
  import texts from '#src/i18n/messages/actions/partition.ts';
  import materials from '#src/i18n/messages/actions/unit-weights.ts';

  const props: WidgetProps<typeof partition> = $props();
  const { session } = startSession(partition, () => props, texts, materials);
  const [FLOOR, WALL] = [160, 166];

  const { inputs, outputs } = $derived(session.solution);
  const up = $derived(Math.min(30, 135 / inputs.height));
  const across = $derived(Math.min(160, 40 / inputs.thickness));
  const top = $derived(FLOOR - inputs.height * up);
  const right = $derived(WALL + inputs.thickness * across);
  const depth = $derived(Math.min(55, inputs.live * 5.5));
</script>

<Widget headline={['faceWeight', 'negligible']}>
  {#snippet figure()}
    <Drawing label="partition.figure" height={212} interactive>
      <SpreadLoad from={[10, FLOOR]} to={[130, FLOOR]} {depth} tone="live" />
      <SpreadLoad from={[230, FLOOR]} to={[350, FLOOR]} {depth} tone="live" />
      <Label
        at={[70, FLOOR - depth - 11]}
        symbol="p"
        value={inputs.live}
        unit="kN/m2"
        tone="live"
      />
      {#each ['outline', 'courses'] as look (look)}
        <rect class={look} x={WALL} y={top} width={right - WALL} height={FLOOR - top} />
      {/each}
      <rect class="concrete" x="10" y={FLOOR} width="340" height="14" />
      <Dimension
        from={[WALL - 12, FLOOR]}
        to={[WALL - 12, top]}
        symbol="h"
        value={inputs.height}
        unit="m"
      />
      <Label
        at={[right + 12, top - 6]}
        symbol="t"
        value={inputs.thickness}
        unit="m"
        anchor="left"
        small
      />
      <Arrow
        from={[(WALL + right) / 2, FLOOR + 14]}
        to={[(WALL + right) / 2, FLOOR + 46]}
        tone="dead"
        weight={2.5}
      />
      <Label
        at={[right + 8, FLOOR + 32]}
        symbol="w"
        value={outputs.lineLoad}
        unit="kN/m"
        anchor="left"
        tone="dead"
        bold
      />
      <InputHandle
        name="height"
        axis="y"
        at={[(WALL + right) / 2, top - 6]}
        valueAt={([, at]) => (FLOOR - 6 - at) / up}
      />
      <InputHandle
        name="thickness"
        axis="x"
        at={[right + 6, FLOOR - 24]}
        valueAt={([at]) => (at - 6 - WALL) / across}
      />
    </Drawing>
  {/snippet}
  {#snippet controls()}
    <Field name="live" />
    <Field name="thickness" />
    <Field name="unitWeight" />
    <Field name="height" />
  {/snippet}
</Widget>
