<!-- @component A section's standing, as a mark and a word. -->
<script lang="ts">
  import { Text } from '#components/kit/index.ts';
  import type { Status } from '#core/building/notebook.ts';

  const { status }: { status: Status } = $props();
  const MARKS = { passed: '✓', failed: '✗', caution: '!', worked: '=', blocked: '…' };
</script>

<span class="status {status}">
  <span aria-hidden="true">{MARKS[status]}</span>
  <Text of="building.status.{status}" />
</span>
