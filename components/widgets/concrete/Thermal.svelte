<script lang="ts">
  import {
    Chart,
    Field,
    Preset,
    roundUp,
    sample,
    snap,
    startSession,
    Text,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { numberAt, valueOf } from '#core/calc/index.ts';
  import {
    expansionTable,
    thermal,
    thermalStrainFormula,
    thermalStressFormula,
  } from '#core/concrete/thermal.ts';
  import common from '#src/i18n/messages/concrete/common.ts';
  import texts from '#src/i18n/messages/concrete/thermal.ts';
  import ThermalFigure from './ThermalFigure.svelte';

  const props: WidgetProps<typeof thermal> = $props();
  const { session } = startSession(thermal, () => props, common, texts);
  const { slider } = thermal.inputs.temperatureChange;

  const aggregates = expansionTable.rows.map(({ id }) => ({
    label: `${expansionTable.id}.${id}`,
    values: { expansion: numberAt(expansionTable, id, 'expansion') },
  }));

  const { temperatureChange, expansion, modulus, tensileStrength } = $derived(
    session.solution.inputs,
  );
  const stressAt = (dT: number): number =>
    valueOf(thermalStressFormula, {
      E: modulus,
      e: valueOf(thermalStrainFormula, { a: expansion, dT }),
    });
  const reach = $derived(Math.max(slider[1], Math.abs(temperatureChange)));
  const most = $derived(roundUp(Math.max(stressAt(reach), tensileStrength)));
</script>

<Widget headline={['movement', 'stress', 'state']}>
  {#snippet figure()}<ThermalFigure solution={session.solution} {reach} />{/snippet}
  {#snippet controls()}
    <Field name="temperatureChange" />
    <p class="note"><Text of="thermal.signs" /></p>
    <Field name="length" />
    <Preset label="thermal-expansions.heading" presets={aggregates} />
    <Field name="expansion" />
    <Field name="modulus" />
    <Field name="tensileStrength" />
  {/snippet}
  <Chart
    label="thermal.chart"
    x={{ ...thermal.inputs.temperatureChange, domain: [-reach, reach] }}
    y={{ ...thermalStressFormula.result, domain: [-most, most] }}
    marks={[
      {
        kind: 'boxes',
        boxes: [
          [
            [-reach, -most],
            [reach, -tensileStrength],
          ],
        ],
        tone: 'bad',
        opacity: 0.15,
        label: 'thermal.crackZone',
      },
      { kind: 'rule', y: 0, tone: 'muted', dash: 'solid' },
      { kind: 'line', points: sample(-reach, reach, 1, stressAt), tone: 'imposed' },
      { kind: 'dots', points: [[temperatureChange, session.solution.outputs.stress]], tone: 'ink' },
    ]}
    onpick={([dT]) => session.set('temperatureChange', snap(dT, slider))}
  />
</Widget>
