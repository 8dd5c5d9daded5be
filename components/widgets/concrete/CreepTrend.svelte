<!-- @component The creep coefficient against one input with the others held, and the lecture's two values. -->
<script lang="ts">
  import { Chart, Options, roundUp, sample } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import { coefficientFor, eurocodeCreep } from '#core/concrete/eurocode-creep.ts';
  import { lectureReadings } from './lecture-readings.ts';

  const { solution }: { solution: SolutionOf<typeof eurocodeCreep> } = $props();
  const NAMES = ['humidity', 'notionalSize', 'loadingAge'] as const;
  const options = NAMES.map((value) => ({ value, label: eurocodeCreep.inputs[value].key }));
  let name = $state<(typeof NAMES)[number]>('humidity');

  const { inputs, outputs } = $derived(solution);
  const spec = $derived(eurocodeCreep.inputs[name]);
  const from = $derived(Math.min(spec.slider[0], inputs[name]));
  const to = $derived(Math.max(spec.slider[1], inputs[name]));
  const curve = $derived(
    sample(from, name === 'loadingAge' ? Math.min(to, inputs.age) : to, 24, (value) =>
      coefficientFor({ ...inputs, [name]: value }),
    ),
  );
  const most = $derived(roundUp(Math.max(3, ...curve.map(([, phi]) => phi))));
</script>

<div>
  <Options label="eurocode-creep.vary" {options} bind:value={name} />
  <Chart
    label="eurocode-creep.trend"
    x={{ ...spec, domain: [from, to] }}
    y={{ ...eurocodeCreep.outputs.coefficient, domain: [0, most] }}
    marks={[
      { kind: 'line', points: curve, tone: 'imposed', label: 'eurocode-creep.curve' },
      { kind: 'dots', points: [[inputs[name], outputs.coefficient]], tone: 'imposed' },
      {
        kind: 'dots',
        points: lectureReadings.map((reading) => [reading.inputs[name], reading.coefficient]),
        tone: 'ink',
        hollow: true,
        label: 'eurocode-creep.lectureDots',
      },
    ]}
  />
</div>
