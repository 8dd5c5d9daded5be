<!-- @component The reader's buildings: which is open, its name, and saving, sharing and printing. -->
<script lang="ts">
  import { getText, Text } from '#components/kit/index.ts';
  import StorageNotice from '#components/storage/StorageNotice.svelte';
  import Transfer from '#components/storage/Transfer.svelte';
  import { examples, type Example } from '#core/building/examples.ts';
  import { MAX_NAME, withEntries, type Buildings } from '#src/storage/buildings.ts';
  import type { Store } from '#src/storage/store.ts';
  import { getPage } from './context.ts';
  import { exampleEntries } from './example-entries.ts';
  import ShareLink from './ShareLink.svelte';

  const { store, onprint }: { store: Store<Buildings>; onprint: () => void } = $props();
  const { desk } = getPage();
  const t = getText();
  const id = $props.id();
  const saved = $derived(
    Object.entries($store.data).map(([key, { name, deleted }]) => ({
      key,
      name: String(name?.value || t('building.unnamed')),
      deleted: !!deleted?.value,
    })),
  );
  const kept = $derived(saved.filter(({ key, deleted }) => !deleted || key === desk.id));
  const binned = $derived(saved.filter(({ deleted }) => deleted));

  function choose(key: string): void {
    if (key) desk.openSaved(key);
  }

  function duplicate(): void {
    const name = `${desk.entries.name} (${t('building.copy')})`.slice(0, MAX_NAME);
    desk.open({ ...desk.entries, name, deleted: false });
    desk.keep();
  }

  function remove(): void {
    desk.edit({ deleted: true });
    if (!desk.openSaved()) desk.open(exampleEntries('flats', t));
  }

  function restore(key: string): void {
    store.update((data) => withEntries(data, key, { deleted: false }));
    desk.openSaved(key);
  }
</script>

<StorageNotice {store} />
<p class="note" id="examples-title"><Text of="building.examples" /></p>
<div class="examples" role="group" aria-labelledby="examples-title">
  {#each Object.keys(examples) as Example[] as example (example)}
    <button
      type="button"
      data-example={example}
      onclick={() => desk.open(exampleEntries(example, t))}
    >
      <b><Text of="building.example.{example}" /></b>
      <span><Text of="building.example.{example}.about" /></span>
    </button>
  {/each}
</div>
<div class="shelf-fields">
  {#if kept.length}
    <div>
      <label for="{id}-open"><Text of="building.mine" /></label>
      <select id="{id}-open" name="building" bind:value={() => desk.id ?? '', choose}>
        {#if !desk.id}<option value="">{t('building.notSaved')}</option>{/if}
        {#each kept as { key, name } (key)}<option value={key}>{name}</option>{/each}
      </select>
    </div>
  {/if}
  {#each ['name', 'author'] as entry (entry)}
    {@const text = desk.entries[entry] as string}
    <div>
      <label for="{id}-{entry}"><Text of="building.{entry}" /></label>
      <input
        id="{id}-{entry}"
        name={entry}
        type="text"
        dir={text ? 'auto' : undefined}
        autocomplete="off"
        maxlength={MAX_NAME}
        bind:value={() => text, (typed) => desk.edit({ [entry]: typed })}
      />
    </div>
  {/each}
</div>
<p
  class={desk.fromLink ? 'warning' : 'note'}
  data-saving={desk.id ? 'saved' : desk.fromLink ? 'link' : 'example'}
>
  {#if !desk.id}
    <Text of={desk.fromLink ? 'building.fromLink' : 'building.fromExample'} />
    <button type="button" class="link" data-keep onclick={() => desk.keep()}>
      <Text of="building.keep" />
    </button>
  {:else if !$store.unsaved}
    <Text of="building.saved" />
  {/if}
</p>
<div class="buttons">
  <button type="button" data-print onclick={onprint}><Text of="building.print" /></button>
  <ShareLink />
</div>
<details
  class="disclosure"
  data-manage
  onpointerdowncapture={() => desk.save()}
  onfocusin={() => desk.save()}
>
  <summary><Text of="building.manage" /></summary>
  <div class="manage">
    <div class="buttons">
      <button type="button" data-duplicate onclick={duplicate}>
        <Text of="building.duplicate" />
      </button>
      <button type="button" data-delete disabled={!desk.id} onclick={remove}>
        <Text of="building.delete" />
      </button>
    </div>
    <Transfer {store} />
    {#each binned as { key, name } (key)}
      <p class="note">
        <Text of="building.deleted" /> <bdi>{name}</bdi>
        <button type="button" class="link" data-restore onclick={() => restore(key)}>
          <Text of="building.restore" />
        </button>
      </p>
    {/each}
  </div>
</details>
