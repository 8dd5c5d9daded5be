<script lang="ts">
  import {
    Arrow,
    clamp,
    CodeTable,
    Drawing,
    Field,
    Frame,
    Ground,
    InputHandle,
    Label,
    Later,
    rowsInUse,
    sample,
    startSession,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { numberAt, rowFor } from '#core/calc/index.ts';
  import { toSystem } from '#core/calc/units.ts';
  import {
    LEAST_STRENGTH,
    existingBuilding,
    existingBuildingTable,
  } from '#core/safety/existing-building.ts';
  import texts from '#src/i18n/messages/safety/existing-building.ts';

  const props: WidgetProps<typeof existingBuilding> = $props();
  const { session, t } = startSession(existingBuilding, () => props, texts);

  const [GROUND, TALL, LEFT, SCALE] = [140, 112, 140, 17];
  const [FROM, TO] = existingBuilding.inputs.fc.slider;
  const x = (fc: number): number => LEFT + (clamp(fc, FROM, TO) - FROM) * SCALE;
  const y = (factor: number): number => GROUND - factor * TALL;

  /** The table's rows as steps of a stair, each from the first strength that it applies to. */
  const stair = sample(LEAST_STRENGTH, TO, 2 * (TO - LEAST_STRENGTH), (fc) =>
    numberAt(existingBuildingTable, rowFor(existingBuildingTable, { fc }).id, 'factor'),
  ).filter(([, factor], index, all) => factor !== all[index - 1]?.[1]);

  const { inputs, outputs } = $derived(session.solution);
  const reach = $derived(30 + (70 * inputs.baseShear) / Math.max(5000, inputs.baseShear));
</script>

<Widget headline={['factor', 'reducedShear']}>
  {#snippet figure()}
    <Drawing label="existing-building.figure" height={192} interactive>
      <Frame
        base={[26, GROUND]}
        width={72}
        height={TALL}
        storeys={4}
        bays={3}
        shift={(_, up) => [8 * up, 0]}
      />
      <Ground y={GROUND} from={8} to={116} depth={6} />
      <Arrow from={[8, 158]} to={[8 + reach, 158]} tone="muted" />
      <Arrow from={[8, 176]} to={[8 + reach * outputs.factor, 176]} tone="quake" weight={3} />
      <Label at={[16 + reach, 158]} symbol="V" tone="muted" small />
      <Label at={[18 + reach * outputs.factor, 176]} symbol="V_r" tone="quake" />

      <rect class="hatched" x={LEFT} y={y(1)} width={x(LEAST_STRENGTH) - LEFT} height={TALL} />
      <Label
        at={[(LEFT + x(LEAST_STRENGTH)) / 2, 84]}
        text={t('existing-building.noFactor')}
        tone="bad"
        upright
        bold
      />
      {#each stair as [fc, factor], index (fc)}
        {@const right = x(stair[index + 1]?.[0] ?? TO)}
        <rect
          class={factor === outputs.factor ? 'solid tone-accent' : 'concrete'}
          x={x(fc)}
          y={y(factor)}
          width={right - x(fc)}
          height={GROUND - y(factor)}
        />
        <Label at={[(x(fc) + right) / 2 + 2, y(factor) - 9]} value={factor} small />
        {#each ['si', 'kgf'] as const as system (system)}
          <g class="in-{system}">
            <Label at={[x(fc), GROUND + 19]} value={toSystem(fc, 'MPa', system)} small />
          </g>
        {/each}
      {/each}
      <path class="stroke" d="M{LEFT} {GROUND}H{x(TO)}" />
      <Label at={[250, 180]} symbol="f'_c" value={session.values.fc} unit="MPa" />
      <InputHandle
        name="fc"
        axis="x"
        at={[x(session.values.fc), GROUND]}
        valueAt={([at]) => FROM + (at - LEFT) / SCALE}
      />
    </Drawing>
  {/snippet}
  {#snippet controls()}
    <Field name="fc" />
    <Field name="baseShear" />
  {/snippet}
  <Later of={session.solution}>
    {#snippet children({ steps })}
      <CodeTable table={existingBuildingTable} active={rowsInUse(steps, existingBuildingTable)} />
    {/snippet}
  </Later>
</Widget>
