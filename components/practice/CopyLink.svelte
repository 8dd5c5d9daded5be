<!-- @component Copies the page's address, which holds the problem or the paper. -->
<script lang="ts">
  import Text from '#components/kit/Text.svelte';

  let outcome = $state<'copied' | 'copyByHand'>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(location.href);
      outcome = 'copied';
    } catch {
      outcome = 'copyByHand';
    }
  }
</script>

<button type="button" class="link" onclick={copy}><Text of="practice.share" /></button>
<span class="note" role="status">
  {#if outcome}<Text of="practice.{outcome}" />{/if}
</span>
