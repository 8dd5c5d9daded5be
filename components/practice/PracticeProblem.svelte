<!-- @component One problem in practice. All that she types is saved at once. -->
<script lang="ts">
  import { getText } from '#components/kit/text-context.ts';
  import Text from '#components/kit/Text.svelte';
  import { generators } from '#core/problems/catalogue.ts';
  import { pose } from '#core/problems/generator.ts';
  import { earns, mark } from '#core/problems/mark.ts';
  import { nameOf, type Drawn } from '#core/problems/paper.ts';
  import { stampAfter } from '#src/storage/merge.ts';
  import { progressStore, saveProgress, type Entries, type Entry } from '#src/storage/progress.ts';
  import CopyLink from './CopyLink.svelte';
  import { allTyped, percent, scoreOf } from './entries.ts';
  import { problemHref } from './links.ts';
  import PracticePart from './PracticePart.svelte';
  import Statement from './Statement.svelte';
  import TablesFold from './TablesFold.svelte';

  const { source, seed }: Drawn = $props();
  const t = getText();
  const store = progressStore();
  const name = $derived(nameOf({ source, seed }));
  const problem = $derived(pose(source, seed));
  const entries = $derived($store.data.work[name] ?? {});
  const finished = $derived(problem.parts.every(({ id }) => entries[id]?.end));
  const next = $derived(generators[generators.indexOf(source) + 1]);

  /** As text, so that typing in a part not yet checked marks nothing afresh. */
  const checked = $derived(JSON.stringify(allTyped(entries, (entry) => entry.checked)));
  const marking = $derived(mark(source, problem.given, JSON.parse(checked)));

  function save(changes: Readonly<Record<string, Partial<Entry>>>): void {
    saveProgress(({ work, results }) => {
      const all: Entries = { ...work[name] };
      for (const [id, change] of Object.entries(changes)) {
        all[id] = { text: '', ...all[id], ...change, at: stampAfter(all[id]) };
      }
      // A problem given up halfway counts too, so that it comes back for review.
      const counts = Object.values(changes).some(({ end, misses }) => end || misses);
      const result = { at: stampAfter(results[name]), score: scoreOf(problem.parts, all) };
      return { work: { [name]: all }, results: counts ? { [name]: result } : {} };
    });
  }

  /** Marks this part, and with it any earlier answer that it may build on. */
  function check(upTo: number): void {
    const { parts } = mark(source, problem.given, allTyped(entries));
    const changes = problem.parts
      .slice(0, upTo + 1)
      .flatMap(({ id }, index): [string, Partial<Entry>][] => {
        const { text, end, checked: before, misses = 0 } = entries[id] ?? {};
        const verdict = parts[id]?.verdict ?? 'unreadable';
        if (end || (!text && index < upTo)) return [];
        if (earns(verdict)) return [[id, { checked: true, end: 'earned' }]];
        return [
          [id, { checked: true, ...(verdict === 'wrong' && !before && { misses: misses + 1 }) }],
        ];
      });
    save(Object.fromEntries(changes));
  }
</script>

<article class="problem" data-problem={problem.id} data-seed={seed}>
  <header>
    <h2><Text of="problem.{problem.id}.title" /></h2>
    <div class="buttons note">
      <span><Text of="practice.number" params={{ seed: String(seed) }} /></span>
      <CopyLink />
    </div>
  </header>
  <Statement {problem} />
  <TablesFold {source} given={problem.given} />
  <ol class="parts">
    {#each problem.parts as part, index (part.id)}
      <PracticePart
        {part}
        {index}
        entry={entries[part.id]}
        mark={marking.parts[part.id]}
        onchange={(change) => save({ [part.id]: change })}
        oncheck={() => check(index)}
      />
    {/each}
  </ol>
  <div role="status">
    {#if finished}
      <p class="finished" data-finished>
        <b>
          <Text of="practice.done" params={{ score: percent(scoreOf(problem.parts, entries)) }} />
        </b>
      </p>
    {/if}
  </div>
  <div class="buttons">
    <a class:primary={finished} href={problemHref(t.lang, problem.id)} data-another>
      <Text of="practice.another" />
    </a>
    {#if next}<a href={problemHref(t.lang, next.id)}><Text of="practice.next" /></a>{/if}
  </div>
  <p class="note"><Text of="practice.howToAnswer" /> <Text of="practice.scoring" /></p>
</article>
