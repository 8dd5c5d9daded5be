<!-- @component One input of the building, as whichever of the kit's fields suits it. -->
<script lang="ts">
  import { Choice, Field, Flag, List } from '#components/kit/index.ts';
  import { weightFor } from '#components/widgets/actions/layer-weights.ts';
  import { buildingInputs, type InputName } from '#core/building/inputs.ts';
  import type { Input } from '#core/calc/input.ts';

  const { name }: { name: InputName } = $props();
  const spec: Input = $derived(buildingInputs[name]);
  const COUNTED_OFF: readonly InputName[] = ['beamLine', 'columnX', 'columnY', 'wall'];
  const MENUS: readonly InputName[] = ['roofUse', 'floorKind', 'liveShare', 'snowShare'];
</script>

{#if spec.kind === 'number'}
  <Field {name} compact={COUNTED_OFF.includes(name)} />
{:else if spec.kind === 'choice'}
  <Choice {name} menu={MENUS.includes(name) || undefined} />
{:else if spec.kind === 'list'}
  {@const isLayers = 'material' in spec.item}
  <List {name} add={isLayers ? 'layers.add' : `building.add.${name}`} ordered={isLayers}>
    {#snippet children(path)}
      {#each Object.entries(spec.item) as [field, { kind }] (field)}
        {#if kind === 'number'}
          <Field name="{path}.{field}" compact />
        {:else if kind === 'choice'}
          <Choice
            name="{path}.{field}"
            also={isLayers ? (material) => weightFor(path, material) : undefined}
          />
        {:else}
          <Flag name="{path}.{field}" />
        {/if}
      {/each}
    {/snippet}
  </List>
{/if}
