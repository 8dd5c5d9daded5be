<!-- @component Makes a link that holds the whole building, and copies it where the browser allows. -->
<script lang="ts">
  import { getText, Text } from '#components/kit/index.ts';
  import { toFragment } from '#src/storage/buildings-link.ts';
  import type { Entries } from '#src/storage/buildings.ts';
  import { getPage } from './context.ts';

  const { desk } = getPage();
  const t = getText();
  let made = $state.raw<{ of: Entries; link?: string; copied?: boolean }>();

  async function share(): Promise<void> {
    const of = desk.entries;
    const fragment = await toFragment(of).catch(() => undefined);
    const link = fragment && location.origin + location.pathname + fragment;
    made = { of, link };
    try {
      if (link) await navigator.clipboard.writeText(link);
      made = { of, link, copied: true };
    } catch {
      // The link is on show, to be copied by hand.
    }
  }
</script>

<button type="button" data-share onclick={share}><Text of="building.share" /></button>
<div class="share-link" role="status">
  {#if made?.of === desk.entries}
    {#if made.link}
      <input
        type="text"
        name="link"
        dir="ltr"
        readonly
        value={made.link}
        aria-label={t('building.share')}
        onfocus={({ currentTarget }) => currentTarget.select()}
      />
      <p class="note">
        <Text of={made.copied ? 'building.copied' : 'building.copyByHand'} />
        <Text of="building.linkHolds" />
      </p>
    {:else}
      <p class="fault"><Text of="building.noLink" /></p>
    {/if}
  {/if}
</div>
