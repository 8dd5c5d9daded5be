<!-- @component Stays at the foot of the screen: how the checks stand, the way to the summary, and undo. -->
<script lang="ts">
  import { getText, Text } from '#components/kit/index.ts';
  import { rankedRequirements } from '#core/building/changes.ts';
  import { statusOf } from '#core/building/notebook.ts';
  import { getPage } from './context.ts';

  const { desk, results } = getPage();
  const t = getText();
  const [canUndo, canRedo] = $derived([desk.past.length > 0, desk.future.length > 0]);
  const ranked = $derived(rankedRequirements(results.report));
  const statuses = $derived([...results.report.values()].map(statusOf));
  const counts = $derived({
    failed: ranked.filter(({ passed }) => !passed).length,
    blocked: statuses.filter((status) => status === 'blocked').length,
    caution: statuses.filter((status) => status === 'caution').length,
  });
  const troubles = $derived(
    Object.entries(counts)
      .filter(([, count]) => count)
      .slice(0, 2),
  );
</script>

<div class="status-bar screen-only needs-script">
  <a href="#summary" aria-live="polite">
    {#each troubles as [status, count] (status)}
      <span class="status {status}"><Text of="building.bar.{status}" params={{ count }} /></span>
    {:else}
      <span class="status passed">✓ <Text of="building.bar.passed" /></span>
    {/each}
  </a>
  <button type="button" data-undo disabled={!canUndo} onclick={() => desk.undo()}>
    {t('building.undo')}
  </button>
  <button type="button" data-redo disabled={!canRedo} onclick={() => desk.redo()}>
    {t('building.redo')}
  </button>
</div>
