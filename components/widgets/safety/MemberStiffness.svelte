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
    memberStiffness,
    stiffnessTable,
    torsionFactorTable,
  } from '#core/safety/member-stiffness.ts';
  import common from '#src/i18n/messages/concrete/common.ts';
  import torsion from '#src/i18n/messages/concrete/torsion-constant.ts';
  import texts from '#src/i18n/messages/safety/member-stiffness.ts';
  import StiffnessFigure from './StiffnessFigure.svelte';

  const props: WidgetProps<typeof memberStiffness> = $props();
  const { session } = startSession(memberStiffness, () => props, texts, common, torsion);
</script>

<Widget headline={['factor', 'inertia']}>
  {#snippet figure()}<StiffnessFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Choice name="member" />
    <Field name="depth" />
    <Field name="width" />
    <Choice name="torsion" menu />
  {/snippet}
  <Disclosure summary="stiffness-factors" of={session.solution.inputs} open={props.page}>
    {#snippet children({ member, torsion })}
      <CodeTable table={stiffnessTable} active={[member]} />
      <CodeTable table={torsionFactorTable} active={[torsion]} />
    {/snippet}
  </Disclosure>
</Widget>
