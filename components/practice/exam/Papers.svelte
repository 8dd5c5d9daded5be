<!-- @component Different papers for a class, the tables that they need and their keys, set for A4. -->
<script lang="ts">
  import CodeTable from '#components/kit/CodeTable.svelte';
  import Options from '#components/kit/Options.svelte';
  import { getText } from '#components/kit/text-context.ts';
  import Text from '#components/kit/Text.svelte';
  import { pose, workOut, type Problem } from '#core/problems/generator.ts';
  import { copiesOf, type Drawn } from '#core/problems/paper.ts';
  import { TOLERANCE } from '#core/problems/tolerance.ts';
  import type { Table } from '#core/calc/table.ts';
  import { pageHref } from '#src/i18n/routes.ts';
  import { onMount } from 'svelte';
  import { percent } from '../entries.ts';
  import PrintedKey from './PrintedKey.svelte';
  import PrintedPaper from './PrintedPaper.svelte';

  const { paper, minutes, copies }: { paper: readonly Drawn[]; minutes: number; copies: number } =
    $props();
  const t = getText();
  const id = $props.id();
  const kinds = ['all', 'papers', 'tables', 'keys'].map((value) => ({
    value,
    label: `exam.print.${value}`,
  }));
  let kind = $state('all');
  let heading = $state(t('exam.course'));
  let ready = $state.raw<Problem[][]>([]);
  let tables = $state.raw<Table[]>([]);

  /** Printing waits for the library that sets the symbols. Should it fail, each symbol says so itself. */
  let typeset = $state(false);
  onMount(() => {
    const done = (): boolean => (typeset = true);
    import('#components/kit/render-tex.ts').then(done, done);
  });

  // One paper a turn, so that a hundred do not freeze the page.
  onMount(() => {
    const waiting = copiesOf(paper);
    const timer = setInterval(() => {
      if (ready.length >= copies) return clearInterval(timer);
      const next = waiting.next().value;
      const posed = next.map(({ source, seed }) => ({ source, problem: pose(source, seed) }));
      const used = posed.flatMap(({ source, problem }) => [
        ...workOut(source, problem.given, {}).tables,
      ]);
      if (used.some((table) => !tables.includes(table)))
        tables = [...new Set([...tables, ...used])];
      ready = [...ready, posed.map(({ problem }) => problem)];
    });
    return () => clearInterval(timer);
  });
</script>

<div class="setup print-controls">
  <div class="menu">
    <label for={id}><Text of="exam.heading" /></label>
    <input {id} type="text" maxlength="120" bind:value={heading} />
  </div>
  <Options label="exam.printWhat" options={kinds} bind:value={kind} />
  <div class="buttons">
    <button
      type="button"
      class="primary"
      data-print
      disabled={!typeset || ready.length < copies}
      onclick={() => print()}
    >
      <Text of="exam.print" />
    </button>
    {#if ready.length < copies}
      <span><Text of="exam.preparing" params={{ number: ready.length + 1, count: copies }} /></span>
    {/if}
    <a href={pageHref(t.lang, 'exam')}><Text of="exam.new" /></a>
    <a href={pageHref(t.lang, 'reference/formulas')}><Text of="exam.sheetToPrint" /></a>
  </div>
  <p class="note"><Text of="exam.keepLink" /></p>
</div>
<div class="papers">
  <div hidden={kind !== 'all' && kind !== 'papers'}>
    {#each ready as problems, index (index)}<PrintedPaper
        {problems}
        number={index + 1}
        {minutes}
        {heading}
      />{/each}
  </div>
  {#if tables.length}
    <section class="printed" hidden={kind !== 'all' && kind !== 'tables'}>
      <h2><Text of="exam.tables" /></h2>
      <div class="printed-tables">
        {#each tables as table (table.id)}<CodeTable {table} />{/each}
      </div>
    </section>
  {/if}
  <section class="printed" hidden={kind !== 'all' && kind !== 'keys'}>
    <p><Text of="exam.keyAbout" params={{ tolerance: percent(TOLERANCE.usual) }} /></p>
    {#each ready as problems, index (index)}<PrintedKey {problems} number={index + 1} />{/each}
  </section>
</div>
