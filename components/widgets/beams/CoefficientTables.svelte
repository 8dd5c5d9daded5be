<!-- @component The coefficients' moments and shears beside the exact envelope's. -->
<script lang="ts">
  import { item, nodeName, spanName, type Beam } from '#core/beams/beam.ts';
  import type { beamCoefficients, Coefficient } from '#core/beams/coefficients.ts';
  import { envelopeOf } from '#core/beams/envelope.ts';
  import { message, type SolutionOf } from '#core/calc/index.ts';
  import type { Message } from '#core/calc/message.ts';
  import type { Unit } from '#core/calc/units.ts';
  import NumberTable from './NumberTable.svelte';

  interface Props {
    details: SolutionOf<typeof beamCoefficients>['details'];
    /** The beam to compare with. */
    beam: Beam;
  }
  type Row = { label: Message; values: (number | undefined)[] };

  const { details, beam }: Props = $props();
  const exact = $derived(envelopeOf(beam));

  const compared = (mine: number, theirs: number): Row['values'] => [
    mine,
    theirs,
    mine * theirs > 0 ? mine / theirs : undefined,
  ];
  const row = (name: string, { divisor, value }: Coefficient, theirs: number): Row[] =>
    divisor
      ? [{ label: message('beam.name', { name }), values: [divisor, ...compared(value, theirs)] }]
      : [];
  const moments = $derived(
    details.supportMoments.flatMap((support, node) => {
      const span = details.spanMoments[node];
      return [
        ...row(nodeName(node), support, item(exact.supportMin, node).value),
        ...(span ? row(spanName(node), span, item(exact.spanMax, node).value) : []),
      ];
    }),
  );
  const shears = $derived(
    details.shears.flatMap((both, node) =>
      (['left', 'right'] as const)
        .filter((side) => both[side])
        .map((side) => ({
          label: message(`beam-coefficients.${side}Of`, { node: nodeName(node) }),
          values: compared(both[side], item(exact.shears, node)[side]),
        })),
    ),
  );
  const columns = (unit: Unit): { key: string; unit: Unit; figures?: number }[] => [
    { key: 'beam-coefficients.approximate', unit },
    { key: 'beam-coefficients.exact', unit },
    { key: 'beam-coefficients.ratio', unit: '', figures: 3 },
  ];
</script>

<NumberTable
  caption="beam-coefficients.moments"
  columns={[{ key: 'beam-coefficients.k', unit: '' }, ...columns('kN.m')]}
  rows={moments}
/>
<NumberTable caption="beam-coefficients.shears" columns={columns('kN')} rows={shears} />
