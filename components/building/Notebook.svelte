<!-- @component "My building": one building carried through the course, saved as it is typed. -->
<script lang="ts">
  import { startSession, Tex, Text } from '#components/kit/index.ts';
  import { sections } from '#core/building/notebook.ts';
  import type { Language } from '#src/i18n/language.ts';
  import { fromFragment, LINK_PREFIX, type LinkFault } from '#src/storage/buildings-link.ts';
  import { buildingsFormat, type Buildings } from '#src/storage/buildings.ts';
  import { Store } from '#src/storage/store.ts';
  import { onMount, untrack } from 'svelte';
  import Additions from './Additions.svelte';
  import { setPage, type Titles } from './context.ts';
  import Cover from './Cover.svelte';
  import Describe from './Describe.svelte';
  import { Desk } from './desk.svelte.ts';
  import { exampleEntries } from './example-entries.ts';
  import { buildingForm, entriesIn, fill } from './form.ts';
  import { Printing } from './printing.svelte.ts';
  import { Results } from './results.svelte.ts';
  import SectionCard from './SectionCard.svelte';
  import Shelf from './Shelf.svelte';
  import StatusBar from './StatusBar.svelte';
  import Summary from './Summary.svelte';
  import { texts } from './texts.ts';

  const { lang, titles }: { lang: Language; titles: Titles } = $props();
  const { session: form, t } = startSession(buildingForm, () => ({ lang }), ...texts);
  const results = new Results();
  let root: HTMLElement | undefined;
  let store = $state.raw<Store<Buildings>>();
  let linkFault = $state<LinkFault>();
  /** The state of the form that the results were last started on. */
  let followed: unknown[] = [];

  function restart(): void {
    followed = [form.values, form.drafts];
    results.restart(form.values, form.faults);
  }

  const desk = new Desk(exampleEntries('flats', t), (entries, opened) => {
    fill(form, entries);
    if (opened) restart();
  });
  const printing = new Printing(
    () => root,
    () => results.pending && restart(),
  );
  setPage({
    form,
    desk,
    results,
    get titles() {
      return titles;
    },
    get printing() {
      return printing.active;
    },
  });
  fill(form, desk.entries);
  restart();

  async function openLink(): Promise<void> {
    if (!location.hash.startsWith(LINK_PREFIX)) return;
    const read = await fromFragment(location.hash);
    linkFault = 'fault' in read ? read.fault : undefined;
    if ('data' in read) desk.open(read.data, { fromLink: true });
  }

  onMount(() => {
    store = new Store(buildingsFormat).watch();
    const detach = desk.attach(store);
    // Whatever was typed before the scripts arrived is kept, as a building of its own.
    if (!Object.keys(form.drafts).length)
      desk.openSaved((history.state as { building?: string } | null)?.building);
    void openLink();
    return detach;
  });

  $effect(() => {
    const { values, drafts } = form;
    if (values === followed[0] && drafts === followed[1]) return;
    followed = [values, drafts];
    untrack(() => {
      desk.edit(entriesIn(form));
      results.follow(values, form.faults, desk.step);
    });
  });

  // Each tab remembers its own building across a reload. A shared one leaves the address once it is left or kept.
  let wasFromLink = false;
  $effect(() => {
    const left = wasFromLink && !desk.fromLink;
    wasFromLink = desk.fromLink;
    if (desk.id || left)
      history.replaceState({ building: desk.id }, '', left ? location.pathname : undefined);
  });

  /** A text field keeps the browser's own undo. */
  function shortcut(event: KeyboardEvent): void {
    const isText = (event.target as Element).matches(
      'textarea, input[type="text"], input[type="search"]',
    );
    if (isText || !(event.ctrlKey || event.metaKey) || !['KeyZ', 'KeyY'].includes(event.code))
      return;
    event.preventDefault();
    if (event.shiftKey || event.code === 'KeyY') desk.redo();
    else desk.undo();
  }
</script>

<svelte:window
  onhashchange={openLink}
  onpagehide={() => desk.save()}
  onkeydown={shortcut}
  onbeforeprint={() => printing.begin()}
  onafterprint={() => printing.end()}
/>
<svelte:document onvisibilitychange={() => desk.save()} />

<div class="notebook wide not-content" data-notebook bind:this={root}>
  {#if printing.active}<Cover />{/if}
  <p class="note no-script screen-only"><Text of="building.noScript" /></p>
  <div class="shelf screen-only needs-script">
    {#if linkFault}<p class="fault" role="alert" data-link-fault={linkFault}>
        <Text of="building.link.{linkFault}" />
      </p>{/if}
    {#if store}
      <Shelf {store} onprint={() => printing.print()} />
      <!-- The browser's own print command cannot wait for KaTeX, so this fetches it beforehand. -->
      <span hidden><Tex tex="x" /></span>
    {/if}
  </div>
  <Describe />
  <Additions after="describe" />
  {#if !printing.active}<Summary />{/if}
  {#each sections as section, index (section.id)}
    <SectionCard {section} number={index + 1} />
    <Additions after={section.id} />
  {/each}
  {#if printing.active}<Summary />{/if}
  <StatusBar />
</div>
