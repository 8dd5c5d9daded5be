<!-- @component The wind drawing alone, for the home page. -->
<script lang="ts">
  import { startSession, Text, type WidgetProps } from '#components/kit/index.ts';
  import Result from '#components/kit/Result.svelte';
  import { wind } from '#core/actions/wind.ts';
  import texts from '#src/i18n/messages/actions/wind.ts';
  import { pageHref } from '#src/i18n/routes.ts';
  import WindFigure from './WindFigure.svelte';

  const props: WidgetProps<typeof wind> = $props();
  const { session, t } = startSession(
    wind,
    () => ({ values: { height: 36, width: 24 }, ...props }),
    texts,
  );
</script>

<div class="widget taster" data-widget={wind.id}>
  <div class="widget-head">
    <b><Text of="wind.tryIt" /></b>
    <span class="widget-links">
      <a href={pageHref(t.lang, `tools/${wind.id}`) + session.query}><Text of="widget.open" /></a>
    </span>
  </div>
  <WindFigure solution={session.solution} />
  <div class="results headline">
    <Result name="baseShear" announce />
    <Result name="overturning" />
  </div>
  {#each session.solution.warnings as warning (warning.key)}
    <p class="warning"><Text of={warning} /></p>
  {/each}
</div>

<style>
  .taster {
    margin-block: 0;
    padding-bottom: 0.5rem;
  }
</style>
