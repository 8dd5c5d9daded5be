<!-- @component A choice input of the widget's calculator. -->
<script lang="ts">
  import type { Table } from '#core/calc/table.ts';
  import Fault from './Fault.svelte';
  import Options from './Options.svelte';
  import { getSession } from './widget-context.ts';

  interface Props {
    name: string;
    menu?: boolean;
    /** The table whose headings group the options. */
    table?: Table;
    /** Other inputs to set along with it, by path. */
    also?: (option: string) => Record<string, unknown>;
  }

  const { name, menu, table, also }: Props = $props();
  const session = getSession();
  const spec = $derived(session.spec(name, 'choice'));
  const chosen = $derived(session.get(name) as string);
  const options = $derived(
    spec.options.map((value) => {
      const group = table?.rows.find((row) => row.id === value)?.group;
      return {
        value,
        label: `${spec.optionKey}.${value}`,
        group: group && `${table?.id}.group.${group}`,
      };
    }),
  );

  function choose(option: string): void {
    if (option !== chosen) session.update({ [name]: option, ...also?.(option) });
  }
</script>

<Options label={spec.key} {name} {options} {menu} bind:value={() => chosen, choose} />
<Fault {name} />
