<!-- @component One paper's answers, with the marks of each and a link to every worked solution. -->
<script lang="ts">
  import { getText } from '#components/kit/text-context.ts';
  import Text from '#components/kit/Text.svelte';
  import type { Problem } from '#core/problems/generator.ts';
  import { letterOf } from '../letters.ts';
  import { problemHref } from '../links.ts';
  import RightAnswer from '../RightAnswer.svelte';

  const { problems, number }: { problems: readonly Problem[]; number: number } = $props();
  const t = getText();
</script>

<table class="key" data-key={number}>
  <caption><Text of="exam.key" params={{ number }} /></caption>
  <tbody>
    {#each problems as { id, seed, parts }, place (place)}
      <tr>
        <th scope="row">
          <a href={problemHref(t.lang, `${id}.${seed}`)}>
            <Text of="exam.question" params={{ number: place + 1 }} />
          </a>
        </th>
        <td>
          {#each parts as part, index (part.id)}
            <span>
              <b>{letterOf(t, index)}</b>
              <span><RightAnswer {part} /></span>
              <small dir="ltr">[{part.marks}]</small>
            </span>
          {/each}
        </td>
      </tr>
    {/each}
  </tbody>
</table>
