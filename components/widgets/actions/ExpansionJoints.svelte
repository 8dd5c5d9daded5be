<script lang="ts">
  import {
    Choice,
    CodeTable,
    Dimension,
    Drawing,
    Field,
    Frame,
    Ground,
    indices,
    InputHandle,
    startSession,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { expansionJoints, jointSpacingTable } from '#core/actions/expansion-joints.ts';
  import texts from '#src/i18n/messages/actions/other-actions.ts';

  const props: WidgetProps<typeof expansionJoints> = $props();
  const { session } = startSession(expansionJoints, () => props, texts);
  const [GROUND, CENTRE, HEIGHT] = [110, 180, 52];

  const { inputs, outputs } = $derived(session.solution);
  const scale = $derived(Math.min(2.7, 324 / inputs.length));
  const left = $derived(CENTRE - (inputs.length * scale) / 2);
  const block = $derived(outputs.blockLength * scale);
  const gap = $derived(Math.min(7, block / 4));
</script>

<Widget headline={['joints', 'blockLength']}>
  {#snippet figure()}
    <Drawing label="expansion-joints.figure" height={152} interactive>
      {#each indices(outputs.blocks) as index (index)}
        {@const x = left + index * block}
        <Frame
          base={[x + gap / 2, GROUND]}
          width={block - gap}
          height={HEIGHT}
          storeys={4}
          bays={Math.ceil(block / 16)}
        />
        {#if index}<path
            class="stroke dashed tone-imposed"
            d="M{x} {GROUND - HEIGHT - 8}V{GROUND}"
          />{/if}
      {/each}
      <Ground y={GROUND} depth={6} />
      <Dimension
        from={[left, 44]}
        to={[left + block, 44]}
        symbol="L_b"
        value={outputs.blockLength}
        unit="m"
      />
      <Dimension
        from={[left, 20]}
        to={[left + outputs.spacing * scale, 20]}
        symbol={'L_{\\max}'}
        value={outputs.spacing}
        unit="m"
      />
      <Dimension
        from={[left, 130]}
        to={[2 * CENTRE - left, 130]}
        symbol="L"
        value={inputs.length}
        unit="m"
        flip
      />
      <InputHandle
        name="length"
        axis="x"
        at={[2 * CENTRE - left, 130]}
        valueAt={([at]) => (2 * (at - CENTRE)) / scale}
      />
    </Drawing>
  {/snippet}
  {#snippet controls()}
    <Field name="length" />
    <Choice name="climate" />
    <CodeTable table={jointSpacingTable} active={[inputs.climate]} />
  {/snippet}
</Widget>
