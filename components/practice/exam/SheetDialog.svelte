<!-- @component The formula sheet over the exam. The page holds it in a template until it is first asked for. -->
<script lang="ts">
  import { getText } from '#components/kit/text-context.ts';
  import Text from '#components/kit/Text.svelte';

  const { parts }: { parts: readonly string[] } = $props();
  const t = getText();
  let dialog: HTMLDialogElement;
  let wanted = $state(false);

  function fill(holder: HTMLElement): void {
    const template = document.querySelector<HTMLTemplateElement>('template#formula-sheet');
    const sheet = document.importNode(template?.content ?? new DocumentFragment(), true);
    for (const section of sheet.querySelectorAll<HTMLElement>('section[data-part]')) {
      if (!parts.includes(section.dataset.part ?? '')) section.remove();
    }
    holder.replaceChildren(sheet);
  }

  function show(): void {
    wanted = true;
    dialog.showModal();
  }
</script>

<button type="button" data-sheet onclick={show}><Text of="exam.sheet" /></button>
<dialog bind:this={dialog} class="sheet-dialog" aria-label={t('exam.sheet')}>
  <button type="button" class="primary" onclick={() => dialog.close()}>
    <Text of="exam.close" />
  </button>
  {#if wanted}<div {@attach fill}></div>{/if}
</dialog>
