<script lang="ts">
  import {
    Chart,
    Field,
    roundUp,
    sample,
    startSession,
    Widget,
    type Mark,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { valueOf } from '#core/calc/index.ts';
  import {
    deflectionModulusFormula,
    elasticModuli,
    instantModulusFormula,
    longTermModulusFormula,
    modulus,
    usualModuli,
  } from '#core/concrete/elastic-moduli.ts';
  import common from '#src/i18n/messages/concrete/common.ts';
  import texts from '#src/i18n/messages/concrete/elastic-moduli.ts';
  import ModuliFigure from './ModuliFigure.svelte';

  const props: WidgetProps<typeof elasticModuli> = $props();
  const { session } = startSession(elasticModuli, () => props, common, texts);

  const CURVES = [
    { rule: instantModulusFormula, tone: 'live', dash: 'solid' },
    { rule: deflectionModulusFormula, tone: 'accent', dash: 'dashed' },
    { rule: longTermModulusFormula, tone: 'dead', dash: 'dotted' },
  ] as const;

  const { inputs, outputs } = $derived(session.solution);
  const strongest = $derived(Math.max(45, inputs.fc));
  const marks: Mark[] = $derived([
    {
      kind: 'boxes',
      boxes: [
        [
          [0, usualModuli.from],
          [strongest, usualModuli.to],
        ],
      ],
      tone: 'muted',
      opacity: 0.14,
      label: 'elastic-moduli.usual',
    },
    ...CURVES.map(({ rule, ...style }): Mark => ({
      kind: 'line',
      points: sample(0, strongest, 30, (fc) => valueOf(rule, { fc })),
      label: rule.result.key,
      ...style,
    })),
    { kind: 'dots', points: Object.values(outputs).map((E) => [inputs.fc, E]), tone: 'ink' },
  ]);
</script>

<Widget headline={['instant', 'deflection', 'longTerm']}>
  {#snippet figure()}<ModuliFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Field name="fc" />
    <Field name="stress" />
    <Chart
      label="elastic-moduli.chart"
      x={{ ...elasticModuli.inputs.fc, domain: [0, strongest] }}
      y={{ ...modulus, domain: [0, roundUp(Math.max(usualModuli.to, outputs.instant))] }}
      {marks}
      onpick={([fc]) => session.set('fc', Math.max(1, Math.round(fc)))}
    />
  {/snippet}
</Widget>
