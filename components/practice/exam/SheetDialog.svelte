<!-- @component The formula sheet over the exam. The page holds it in a template until it is first asked for. -->
<script lang="ts">
  import { getText } from '#components/kit/text-context.ts';
  import Text from '#components/kit/Text.svelte';

  const { parts }: { parts: readonly string[] } = $props();
  const t = getText();
  let dialog: HTMLDialogElement;
  let wanted = $state(false);
  let headings = $state.raw<HTMLElement[]>([]);

  function fill(holder: HTMLElement): void {
    const template = document.querySelector<HTMLTemplateElement>('template#formula-sheet');
    const sheet = document.importNode(template?.content ?? new DocumentFragment(), true);
    for (const section of sheet.querySelectorAll<HTMLElement>('section[data-part]')) {
      if (!parts.includes(section.dataset.part ?? '')) section.remove();
    }
    holder.replaceChildren(sheet);
    headings = [...holder.querySelectorAll('h3')];
  }

  function show(): void {
    wanted = true;
    dialog.showModal();
  }
</script>

<button type="button" data-sheet onclick={show}><Text of="exam.sheet" /></button>
<dialog bind:this={dialog} class="sheet-dialog" aria-label={t('exam.sheet')}>
  <div class="sheet-bar">
    <select
      aria-label={t('exam.goToLesson')}
      onchange={({ currentTarget }) => headings[currentTarget.selectedIndex - 1]?.scrollIntoView()}
    >
      <option>{t('exam.goToLesson')}</option>
      {#each headings as heading (heading)}<option>{heading.textContent}</option>{/each}
    </select>
    <button type="button" class="primary" onclick={() => dialog.close()}>
      <Text of="exam.close" />
    </button>
  </div>
  {#if wanted}<div {@attach fill}></div>{/if}
</dialog>
