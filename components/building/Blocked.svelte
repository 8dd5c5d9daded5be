<!-- @component Why a section has no result, and the way to the place where that is mended. -->
<script lang="ts">
  import { Text } from '#components/kit/index.ts';
  import type { Block } from '#core/building/notebook.ts';
  import { message } from '#core/calc/message.ts';
  import { getPage } from './context.ts';
  import { SECTION_CONTROLS } from './controls.ts';

  const { block, id }: { block: Block; id: string } = $props();
  const { form } = getPage();
  const homeOf = (path: string): string | undefined =>
    Object.entries(SECTION_CONTROLS).find(([, names]) =>
      names.some((name) => name === path.split('.')[0]),
    )?.[0];
  const home = $derived('path' in block ? homeOf(block.path) : block.at);
</script>

<p class="blocked-reason" data-blocked>
  <b><Text of="building.blocked" /></b>
  <Text of={'path' in block ? form.describe(block) : block.reason} />
  {#if home !== id}
    <a href="#{home ?? 'describe'}">
      <Text
        of="building.see"
        params={{ place: message(home ? `building.section.${home}` : 'building.describe') }}
      />
    </a>
  {/if}
</p>
