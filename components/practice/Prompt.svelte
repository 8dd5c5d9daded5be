<!-- @component A part's letter, what it asks, and its marks. -->
<script lang="ts">
  import { getText } from '#components/kit/text-context.ts';
  import Text from '#components/kit/Text.svelte';
  import type { Part } from '#core/problems/part.ts';
  import { letterOf } from './letters.ts';

  const { part, index, id }: { part: Part; index: number; id?: string } = $props();
  const t = getText();
</script>

<div class="prompt">
  <b class="letter">{letterOf(t, index)}</b>
  <span {id}><Text of={part.prompt} /></span>
  <small title={t('practice.marks', { marks: part.marks })} dir="ltr">[{part.marks}]</small>
</div>
