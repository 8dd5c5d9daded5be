<!-- @component The lesson, the problem and the exam that she was in the middle of. -->
<script lang="ts">
  import { getText } from '#components/kit/text-context.ts';
  import Text from '#components/kit/Text.svelte';
  import { pageHref } from '#src/i18n/routes.ts';
  import type { Progress } from '#src/storage/progress.ts';
  import { itemOf, lastExam, lastVisit, unfinishedProblem } from '../entries.ts';
  import { problemHref } from '../links.ts';
  import { getOutline, problemIn } from '../outline.ts';

  const { data }: { data: Progress } = $props();
  const t = getText();
  const outline = getOutline();
  const visit = $derived(lastVisit(data, outline));
  const lesson = $derived(visit?.lesson ?? outline[0]);
  const problem = $derived(unfinishedProblem(data, (id) => problemIn(outline, id)?.parts));
</script>

<ul class="choices">
  {#if lastExam(data, ({ ended }) => !ended)}
    <li><a href={pageHref(t.lang, 'exam')}><span><Text of="progress.sitting" /></span></a></li>
  {/if}
  {#if problem}
    <li>
      <a href={problemHref(t.lang, problem)}>
        <span>
          <Text
            of="progress.solving"
            params={{ title: { key: `problem.${itemOf(problem)}.title` } }}
          />
        </span>
      </a>
    </li>
  {/if}
  {#if lesson}
    <li>
      <a data-left-off href={pageHref(t.lang, lesson.slug) + (visit?.hash ?? '')}>
        <span>
          <Text
            of={visit ? 'progress.reading' : 'progress.start'}
            params={{ title: lesson.title }}
          />
        </span>
      </a>
    </li>
  {/if}
</ul>
