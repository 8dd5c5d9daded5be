<!-- @component Stays at the foot of the screen: the governing check, the way to the summary, and undo. -->
<script lang="ts">
  import { getText, Text } from '#components/kit/index.ts';
  import { rankedRequirements } from '#core/building/changes.ts';
  import { getPage } from './context.ts';

  const { desk, results } = getPage();
  const t = getText();
  const ranked = $derived(rankedRequirements(results.report));
  const failed = $derived(ranked.filter(({ passed }) => !passed).length);
  const blocked = $derived(
    [...results.report.values()].filter((outcome) => 'block' in outcome).length,
  );
</script>

<div class="status-bar screen-only needs-script">
  <a
    href="#summary"
    class={['status', failed ? 'failed' : blocked ? 'caution' : 'passed']}
    aria-live="polite"
  >
    {#if failed}
      ✗ <Text of="building.bar.failed" params={{ failed, all: ranked.length }} />
    {:else if blocked}
      ! <Text of="building.bar.blocked" params={{ blocked }} />
    {:else}
      ✓ <Text of="building.bar.passed" />
    {/if}
  </a>
  <button type="button" data-undo disabled={!desk.past.length} onclick={() => desk.undo()}>
    {t('building.undo')}
  </button>
  <button type="button" data-redo disabled={!desk.future.length} onclick={() => desk.redo()}>
    {t('building.redo')}
  </button>
</div>
