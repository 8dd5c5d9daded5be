<!-- @component A verdict, with a sign that does not depend on colour. -->
<script lang="ts">
  import Text from '#components/kit/Text.svelte';
  import type { PartMark } from '#core/problems/mark.ts';
  import type { Snippet } from 'svelte';

  const { of, children }: { of: Omit<PartMark, 'marks'>; children?: Snippet } = $props();
  const SIGNS = { correct: '✓', carried: '✓', wrong: '✗', unreadable: '!' };
</script>

<p class="feedback" data-verdict={of.verdict} data-diagnosis={of.diagnosis}>
  <b aria-hidden="true">{SIGNS[of.verdict]}</b>
  <span><Text of={of.feedback} /> {@render children?.()}</span>
</p>
