<!-- @component The lesson behind some working, and the calculator that repeats it with the same numbers. -->
<script lang="ts">
  import { getText, Text } from '#components/kit/index.ts';
  import { toQuery } from '#components/kit/query.ts';
  import type { Part } from '#core/building/sheet.ts';
  import { pageHref } from '#src/i18n/routes.ts';
  import { getPage } from './context.ts';

  const { part }: { part: Part } = $props();
  const { titles } = getPage();
  const { lang } = getText();
</script>

<p class="part-links screen-only">
  <a href={pageHref(lang, part.lesson)}>
    <Text of="building.lesson" params={{ title: titles.lessons[part.lesson] ?? '' }} />
  </a>
  {#if part.tool}
    <a href={pageHref(lang, `tools/${part.tool.id}`) + toQuery(part.tool.inputs)}>
      <Text of="building.openTool" />
    </a>
  {/if}
</p>
