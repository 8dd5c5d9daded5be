<script lang="ts">
  import {
    Dimension,
    Drawing,
    Field,
    InputHandle,
    Label,
    Person,
    startSession,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { snowDepth } from '#core/actions/snow-depth.ts';
  import texts from '#src/i18n/messages/actions/snow.ts';

  const props: WidgetProps<typeof snowDepth> = $props();
  const { session } = startSession(snowDepth, () => props, texts);
  const [ROOF, LEFT, WIDTH] = [160, 96, 170];

  const { depth, ice, unitWeight } = $derived(session.solution.inputs);
  const scale = $derived(Math.min(85, 140 / (depth + ice)));
  const iceTop = $derived(ROOF - ice * scale);
  const top = $derived(iceTop - depth * scale);
</script>

<Widget headline={['load']}>
  {#snippet figure()}
    <Drawing label="snow-depth.figure" height={182} interactive>
      <Person at={[36, ROOF]} height={1.7 * scale} tone="muted" />
      <rect
        class="ice"
        x={LEFT}
        y={top}
        width={WIDTH}
        height={iceTop - top}
        fill-opacity={Math.min(1, unitWeight / 4)}
      />
      <rect class="grains" x={LEFT} y={top} width={WIDTH} height={iceTop - top} />
      <rect class="solid tone-snow" x={LEFT} y={iceTop} width={WIDTH} height={ROOF - iceTop} />
      <rect class="concrete" x="6" y={ROOF} width="348" height="16" />
      <Dimension from={[LEFT - 10, iceTop]} to={[LEFT - 10, top]} />
      <Label
        at={[LEFT + WIDTH + 6, Math.min(top, ROOF - 26)]}
        symbol="d_s"
        value={depth}
        unit="m"
        anchor="left"
      />
      <Label
        at={[LEFT + WIDTH + 6, ROOF - 9]}
        symbol="d_i"
        value={ice}
        unit="m"
        anchor="left"
        tone="snow"
      />
      <InputHandle
        name="depth"
        axis="y"
        at={[LEFT + WIDTH / 2, top]}
        valueAt={([, at]) => (iceTop - at) / scale}
      />
    </Drawing>
  {/snippet}
  {#snippet controls()}
    <Field name="depth" />
    <Field name="unitWeight" />
    <Field name="ice" />
  {/snippet}
</Widget>
