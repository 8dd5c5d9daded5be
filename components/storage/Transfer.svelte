<!-- @component Export of a store to a file, and import from one. Needs the texts of `messages/storage.ts`. -->
<script lang="ts" generics="Data">
  import { getText } from '#components/kit/text-context.ts';
  import Text from '#components/kit/Text.svelte';
  import { exportFile, importFile, MAX_FILE_MEGABYTES } from '#src/storage/file.ts';
  import type { Store } from '#src/storage/store.ts';

  const { store }: { store: Store<Data> } = $props();
  const t = getText();
  let picker: HTMLInputElement;
  let outcome = $state<Awaited<ReturnType<typeof importFile>>>();

  async function take(): Promise<void> {
    const file = picker.files?.[0];
    if (!file) return;
    outcome = await importFile(store, file);
    // Otherwise choosing the same file again would do nothing.
    picker.value = '';
  }
</script>

<div class="not-content">
  <div class="buttons">
    <button type="button" data-export onclick={() => exportFile(store)}>
      <Text of="storage.export" />
    </button>
    <button type="button" onclick={() => picker.click()}><Text of="storage.import" /></button>
    <input bind:this={picker} type="file" hidden aria-label={t('storage.import')} onchange={take} />
  </div>
  <div role="status">
    {#if outcome && 'fault' in outcome}
      <p class="fault" data-import={outcome.fault}>
        <Text of="storage.refused" />
        <Text of="storage.file.{outcome.fault}" params={{ limit: MAX_FILE_MEGABYTES }} />
      </p>
    {:else if outcome}
      <p data-import="done">
        <Text of={outcome.changed ? 'storage.imported' : 'storage.nothingNew'} />
      </p>
    {/if}
  </div>
</div>
