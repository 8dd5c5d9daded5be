<script lang="ts">
  import { Field, startSession, Widget, type WidgetProps } from '#components/kit/index.ts';
  import { wallSway } from '#core/walls/sway.ts';
  import texts from '#src/i18n/messages/walls/ductility.ts';
  import SwayFigure from './SwayFigure.svelte';

  const props: WidgetProps<typeof wallSway> = $props();
  const { session } = startSession(wallSway, () => props, texts);
</script>

<Widget headline={['displacementDuctility']}>
  {#snippet figure()}<SwayFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Field name="height" />
    <Field name="ductility" />
    <Field name="hingeLength" />
  {/snippet}
</Widget>
