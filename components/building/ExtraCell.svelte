<!-- @component One of the course's widgets, fetched when it is needed, with its inputs kept in the building. -->
<script lang="ts">
  import { getText, Text } from '#components/kit/index.ts';
  import type { Session } from '#components/kit/session.svelte.ts';
  import type { Cell } from '#src/storage/buildings.ts';
  import { onMount, untrack } from 'svelte';
  import { widgets, type WidgetComponent } from './widgets.ts';

  const {
    cell,
    onchange,
    onremove,
  }: { cell: Cell; onchange: (cell: Cell) => void; onremove: () => void } = $props();
  const { lang } = getText();
  let Widget = $state.raw<WidgetComponent>();
  let failed = $state(false);
  let session = $state.raw<Session>();
  /** The stored query that the widget last agreed with, and the widget's own spelling of it. */
  let agreed: { stored: string; shown: string } | undefined;

  onMount(async () => {
    Widget = (
      await widgets
        .get(cell.tool)?.()
        .catch(() => undefined)
    )?.default;
    failed = !Widget;
  });

  $effect(() => {
    if (!session) return;
    const [live, stored, shown] = [session, cell.query, session.query];
    untrack(() => {
      if (stored !== agreed?.stored) {
        live.reset();
        live.load(stored);
        agreed = { stored, shown: live.query };
      } else if (shown !== agreed.shown) {
        agreed = { stored: shown, shown };
        onchange({ ...cell, query: shown });
      }
    });
  });
</script>

<div class="extra-cell" data-cell={cell.tool}>
  <div class="cell-head">
    <span class="note"><Text of="building.cell" /></span>
    <button type="button" class="link screen-only" onclick={onremove}>
      <Text of="building.removeCell" />
    </button>
  </div>
  {#if Widget}
    <Widget {lang} onstart={(started) => queueMicrotask(() => (session = started))} />
  {:else if failed}
    <p class="fault"><Text of="building.notLoaded" /></p>
  {:else}
    <p class="note" data-pending><Text of="building.loading" /></p>
  {/if}
</div>
