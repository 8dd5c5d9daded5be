<!-- @component The workbench's results as numbers, for each node and each span. -->
<script lang="ts">
  import { item, nodeName, spanName } from '#core/beams/beam.ts';
  import type { continuousBeam } from '#core/beams/continuous-beam.ts';
  import { message, type SolutionOf } from '#core/calc/index.ts';
  import type { Message } from '#core/calc/message.ts';
  import NumberTable from './NumberTable.svelte';

  const { details }: Pick<SolutionOf<typeof continuousBeam>, 'details'> = $props();
  const { analysis, envelope, sags } = $derived(details);
  const named = (name: string): Message => message('beam.name', { name });
  const force = (name: string): { key: string; unit: 'kN' } => ({
    key: `beam.${name}`,
    unit: 'kN',
  });
  const sides = [force('shearLeft'), force('shearRight')];
</script>

<NumberTable
  caption="beam.atNodes"
  columns={[{ key: 'beam.moment', unit: 'kN.m' }, force('reaction'), ...sides]}
  rows={analysis.shears.map(({ left, right }, node) => ({
    label: named(nodeName(node)),
    values: [analysis.supportMoments[node], analysis.reactions[node], left, right],
  }))}
/>
<NumberTable
  caption="beam.inSpans"
  columns={[
    { key: 'beam.peak', unit: 'kN.m' },
    { key: 'beam.peakAt', unit: 'm' },
    { key: 'beam.view.deflection', unit: 'mm' },
    { key: 'beam.sagAt', unit: 'm' },
  ]}
  rows={analysis.peaks.map(({ value, at }, span) => ({
    label: named(spanName(span)),
    values: [value, at, item(sags, span).value, item(sags, span).at],
  }))}
/>
<NumberTable
  caption="beam.overPatterns"
  columns={[force('reactionMax'), force('reactionMin'), ...sides]}
  rows={envelope.shears.map(({ left, right }, node) => ({
    label: named(nodeName(node)),
    values: [envelope.reactionMax[node]?.value, envelope.reactionMin[node]?.value, left, right],
  }))}
/>
