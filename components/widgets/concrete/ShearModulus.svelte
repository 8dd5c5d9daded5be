<script lang="ts">
  import { Field, startSession, Widget, type WidgetProps } from '#components/kit/index.ts';
  import { shearModulus } from '#core/concrete/shear-modulus.ts';
  import common from '#src/i18n/messages/concrete/common.ts';
  import texts from '#src/i18n/messages/concrete/shear-modulus.ts';
  import ShearFigure from './ShearFigure.svelte';

  const props: WidgetProps<typeof shearModulus> = $props();
  const { session } = startSession(shearModulus, () => props, common, texts);
</script>

<Widget headline={['strain', 'lateralStrain', 'shear']}>
  {#snippet figure()}<ShearFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Field name="poisson" />
    <Field name="stress" />
    <Field name="modulus" />
  {/snippet}
</Widget>
