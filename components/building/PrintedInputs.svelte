<!-- @component Every input as tables, for the calculation note. A field with no usable number shows what was typed. -->
<script lang="ts">
  import { Name, Quantity, Text } from '#components/kit/index.ts';
  import { specAt } from '#components/kit/paths.ts';
  import { buildingInputs } from '#core/building/inputs.ts';
  import type { Input } from '#core/calc/input.ts';
  import { getPage } from './context.ts';
  import { GROUPS, inUse, SECTION_CONTROLS } from './controls.ts';

  const { form } = getPage();
  const names = $derived(
    inUse([...Object.values(GROUPS), ...Object.values(SECTION_CONTROLS)].flat(), form.values),
  );
  const specOf = (path: string): Input => specAt(buildingInputs, path);
</script>

{#snippet value(path: string)}
  {@const spec = specOf(path)}
  {@const draft = form.drafts[path]}
  {#if draft?.fault}
    <bdi class="verdict failed">✗ {draft.text}</bdi>
  {:else if spec.kind === 'number'}
    <Quantity value={form.get(path) as number} unit={spec.unit} />
  {:else if spec.kind === 'choice'}
    <Text of="{spec.optionKey}.{form.get(path)}" />
  {:else}
    <Text of="result.{form.get(path)}" />
  {/if}
{/snippet}

<dl class="printed-inputs">
  {#each names.filter((name) => specOf(name).kind !== 'list') as name (name)}
    <div>
      <dt><Name of={specOf(name)} /></dt>
      <dd>{@render value(name)}</dd>
    </div>
  {/each}
</dl>
{#each names as name (name)}
  {@const spec = specOf(name)}
  {@const items = form.get(name) as unknown[]}
  {#if spec.kind === 'list' && items.length}
    <table class="ledger">
      <caption><Text of={spec.key} /></caption>
      <thead>
        <tr>
          <td></td>
          {#each Object.values(spec.item) as field (field.key)}<th scope="col">
              <Name of={field} />
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each items.keys() as index (index)}
          <tr>
            <th scope="row">{index + 1}</th>
            {#each Object.keys(spec.item) as field (field)}<td>
                {@render value(`${name}.${index}.${field}`)}
              </td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
{/each}
