<!-- @component The frame of every widget: drawing and headline results, controls, then the rest and the working. -->
<script lang="ts">
  import { pageHref } from '#src/i18n/routes.ts';
  import type { Snippet } from 'svelte';
  import { keepInAddress } from './address.svelte.ts';
  import Disclosure from './Disclosure.svelte';
  import { isDragging } from './follow.ts';
  import { Follower } from './follower.svelte.ts';
  import OtherResults from './OtherResults.svelte';
  import Result from './Result.svelte';
  import Steps from './Steps.svelte';
  import Text from './Text.svelte';
  import { getText } from './text-context.ts';
  import { getSession, isToolPage } from './widget-context.ts';

  interface Props {
    /** One to three outputs that stay in sight with the drawing. The others follow the controls. */
    headline: readonly string[];
    /** Stays on screen while the controls scroll, so keep it no taller than about 260 units. */
    figure: Snippet;
    controls: Snippet;
    /** Charts and tables. Side by side where there is room, unless an element has the class `wide`. */
    children?: Snippet;
  }

  const { headline, figure, controls, children }: Props = $props();
  const session = getSession();
  const t = getText();
  const page = isToolPage();
  const { id, lesson, outputs } = session.calculator;
  const others = $derived(Object.keys(outputs).filter((name) => !headline.includes(name)));
  const query = new Follower(() => session.query, isDragging);
  let stageHeight = $state<number>();

  if (page) keepInAddress(session);
</script>

<div
  class="widget not-content"
  role="group"
  aria-label={t(`${id}.title`)}
  data-widget={id}
  data-stale={session.stale || undefined}
  style:--stage-height={stageHeight && `${stageHeight}px`}
>
  <div class="widget-head">
    {#if !page}<b><Text of="{id}.title" /></b>{/if}
    <span class="widget-links">
      <button type="button" class="link" onclick={() => session.reset()}>
        <Text of="widget.reset" />
      </button>
      {#if page}
        <a href={pageHref(t.lang, lesson)}><Text of="widget.lesson" /></a>
      {:else}
        <a href={pageHref(t.lang, `tools/${id}`) + query.current} {@attach query.keepUp}>
          <Text of="widget.open" />
        </a>
      {/if}
    </span>
  </div>
  <p class="note no-script"><Text of="widget.noScript" /></p>
  {#if session.linkFaults.length}
    <div class="link-faults" role="alert">
      {#each session.linkFaults as fault (fault.path)}
        <p class="fault"><Text of="widget.fromLink" /> <Text of={session.describe(fault)} /></p>
      {/each}
      <button type="button" onclick={() => (session.linkFaults = [])}>
        <Text of="widget.dismiss" />
      </button>
    </div>
  {/if}
  <div class="widget-body">
    <div class="stage" bind:offsetHeight={stageHeight}>
      <div class="figure">{@render figure()}</div>
      <div class="results headline">
        {#each headline as name (name)}<Result {name} announce />{/each}
      </div>
      <div role="status">
        {#if session.stale}
          <p class="stale"><Text of="widget.stale" /></p>
        {:else if session.solution.warnings.length}
          <span class="caution-mark"><Text of="widget.warning" /> ↓</span>
        {/if}
      </div>
    </div>
    <div class="controls">{@render controls()}</div>
  </div>
  <div class="outcome">
    <div class="warnings" role="status">
      {#each session.solution.warnings as warning, index (index)}
        <p class="warning" data-warning>
          <b><Text of="widget.warning" />:</b>
          <Text of={warning} />
        </p>
      {/each}
    </div>
    {#if others.length}<OtherResults names={others} />{/if}
    {#if children}<div class="extras">{@render children()}</div>{/if}
    <Disclosure summary="widget.steps" of={session.solution} open={page}>
      {#snippet children({ steps })}<Steps {steps} />{/snippet}
    </Disclosure>
  </div>
</div>
