<!-- @component The fields that describe a wall, showing those of the chosen bar layout. -->
<script lang="ts">
  import { Choice, Field, getSession, List } from '#components/kit/index.ts';

  const session = getSession();
  const FIELDS: Readonly<Record<string, readonly string[]>> = {
    diameter: ['diameter', 'spacing'],
    ratio: ['ratio', 'spacing'],
    boundary: ['boundaryRatio', 'boundaryLength', 'ratio', 'spacing'],
  };
  const ALL = ['boundaryRatio', 'boundaryLength', 'diameter', 'ratio', 'spacing'];
  const layout = $derived(session.get('layout') as string);
  // A faulty field stays in sight whatever the layout, or its message could not be answered.
  const isFaulty = (name: string): boolean =>
    session.faults.some(({ path }) => path.split('.')[0] === name);
  const shown = $derived(ALL.filter((name) => FIELDS[layout]?.includes(name) || isFaulty(name)));
</script>

<Field name="axial" />
<Choice name="layout" menu />
{#each shown as name (name)}<Field {name} />{/each}
{#if layout === 'list' || isFaulty('bars')}
  <List name="bars" add="wall.addBar" fresh={() => ({ x: (session.get('length') as number) / 2 })}>
    {#snippet children(path)}
      <Field name="{path}.x" compact />
      <Field name="{path}.area" compact />
    {/snippet}
  </List>
{/if}
<Field name="length" />
<Field name="thickness" />
<Field name="fc" />
<Field name="fy" />
