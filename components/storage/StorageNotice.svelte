<!-- @component Says when work is not being saved or data is kept aside. Needs the texts of `messages/storage.ts`. -->
<script lang="ts" generics="Data">
  import Text from '#components/kit/Text.svelte';
  import { download } from '#src/storage/download.ts';
  import { exportFile } from '#src/storage/file.ts';
  import type { Store } from '#src/storage/store.ts';

  const { store }: { store: Store<Data> } = $props();
</script>

<div class="warnings not-content" role="status">
  {#if $store.unsaved}
    <p class="warning" data-storage={$store.unsaved}>
      <Text of="storage.{$store.unsaved}" />
      <button type="button" class="link" onclick={() => exportFile(store)}>
        <Text of="storage.export" />
      </button>
    </p>
  {/if}
  {#each $store.aside as { why, text }, index (index)}
    <p class="warning" data-storage={why}>
      <Text of="storage.aside.{why}" />
      <button type="button" class="link" onclick={() => download(`mizan-${why}.json`, text)}>
        <Text of="storage.saveAside" />
      </button>
    </p>
  {/each}
</div>
