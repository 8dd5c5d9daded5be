<script lang="ts">
  import { Field, startSession, Widget, type WidgetProps } from '#components/kit/index.ts';
  import { wallMaterials } from '#core/walls/specimens.ts';
  import texts from '#src/i18n/messages/walls/materials.ts';
  import section from '#src/i18n/messages/walls/section.ts';
  import SpecimensFigure from './SpecimensFigure.svelte';

  const props: WidgetProps<typeof wallMaterials> = $props();
  const { session } = startSession(wallMaterials, () => props, section, texts);
</script>

<Widget headline={['concreteStress', 'steelStress']}>
  {#snippet figure()}<SpecimensFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Field name="concreteStrain" />
    <Field name="steelStrain" />
    <Field name="fc" />
    <Field name="fy" />
  {/snippet}
</Widget>
