<!-- @component A fold whose contents follow `of` only while it is open, so a closed one costs no rendering and no download. -->
<script lang="ts" generics="Content">
  import type { Translatable } from '#src/i18n/translate.ts';
  import type { Snippet } from 'svelte';
  import Later from './Later.svelte';
  import Text from './Text.svelte';

  interface Props {
    summary: Translatable;
    of: Content;
    children: Snippet<[Content]>;
    open?: boolean;
  }

  let { summary, of, children, open = $bindable(false) }: Props = $props();
  let last: { content: Content } | undefined;
  const shown = $derived.by(() => {
    if (open || !last) last = { content: of };
    return last.content;
  });
</script>

<details class="disclosure" bind:open>
  <summary><Text of={summary} /></summary>
  <Later of={shown} {children} />
</details>
