<script lang="ts">
  import {
    Choice,
    CodeTable,
    Disclosure,
    Field,
    startSession,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import {
    notionalTable,
    notionalThickness,
    shapeRules,
  } from '#core/concrete/notional-thickness.ts';
  import common from '#src/i18n/messages/concrete/common.ts';
  import texts from '#src/i18n/messages/concrete/notional-thickness.ts';
  import NotionalFigure from './NotionalFigure.svelte';

  const props: WidgetProps<typeof notionalThickness> = $props();
  const { session } = startSession(notionalThickness, () => props, common, texts);

  /** Another shape's field stays in sight while it holds a fault, so that the fault can be mended. */
  const isHidden = (shape: string, name: string): boolean =>
    shape !== session.values.shape && !session.faults.some(({ path }) => path === name);
</script>

<Widget headline={['notionalSize']}>
  {#snippet figure()}<NotionalFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Choice name="shape" />
    {#each Object.entries(shapeRules) as [shape, rule] (shape)}
      {#each Object.keys(rule.where) as name (name)}
        <div hidden={isHidden(shape, name)}><Field {name} /></div>
      {/each}
    {/each}
  {/snippet}
  <Disclosure summary={notionalTable.id} of={session.solution.inputs.shape} open={props.page}>
    {#snippet children(shape)}<CodeTable table={notionalTable} active={[shape]} />{/snippet}
  </Disclosure>
</Widget>
