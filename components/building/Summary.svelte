<!-- @component What passes, what governs, and what the last edit changed. -->
<script lang="ts">
  import { Quantity, Text } from '#components/kit/index.ts';
  import { rankedRequirements } from '#core/building/changes.ts';
  import { statusOf } from '#core/building/notebook.ts';
  import { getPage } from './context.ts';
  import Requirement from './Requirement.svelte';
  import Status from './Status.svelte';

  const page = getPage();
  const { results } = page;
  const MOST_SHOWN = 6;
  const ranked = $derived(rankedRequirements(results.report));
  const { statuses, numbers } = $derived(results.changes ?? { statuses: [], numbers: [] });
  const isPartial = $derived([...results.report.values()].some((outcome) => 'block' in outcome));
</script>

<section
  class="widget stage-card summary-card"
  id="summary"
  aria-labelledby="summary-title"
  data-pending={results.pending ? '' : undefined}
>
  <div class="widget-head"><h2 id="summary-title"><Text of="building.summary" /></h2></div>
  <div class="outcome extras">
    <div>
      <h3><Text of="building.checks" /></h3>
      {#if ranked[0]}<p data-governs>
          <Text of="building.governs" params={{ check: ranked[0].label }} />
        </p>{/if}
      {#if isPartial}<p class="warning"><Text of="building.partial" /></p>{/if}
      {#each ranked as requirement (requirement.label.key)}<Requirement
          {requirement}
          href="#{requirement.section}"
        />{/each}
    </div>
    <div>
      <h3><Text of="building.sections" /></h3>
      <ol class="contents-list">
        {#each results.report as [id, outcome], index (id)}
          <li>
            <a href="#{id}">{index + 1}. <Text of="building.section.{id}" /></a>
            <Status status={statusOf(outcome)} />
            {#if page.printing && 'sheet' in outcome}
              <p>
                {#each outcome.sheet.verdicts as verdict, at (at)}<span>
                    <Text of={verdict} />
                  </span>{/each}
              </p>
            {/if}
          </li>
        {/each}
      </ol>
    </div>
    <div class="wide screen-only" data-changes>
      <h3><Text of="building.changed" /></h3>
      <ul class="contents-list">
        {#each statuses as { section, from, to } (section)}
          <li>
            <a href="#{section}"><Text of="building.section.{section}" /></a>
            <span><del><Text of="building.status.{from}" /></del> <Status status={to} /></span>
          </li>
        {/each}
        {#each numbers.slice(0, MOST_SHOWN) as { section, from, finding: { name, label, value, unit } } (name)}
          <li>
            <a href="#{section}"><Text of={label} /></a>
            <bdi class="ltr whole" dir="ltr">
              <Quantity value={from} {unit} bare /> → <b><Quantity {value} {unit} /></b>
            </bdi>
          </li>
        {/each}
      </ul>
      {#if numbers.length > MOST_SHOWN}
        <p class="note">
          <Text of="building.moreChanged" params={{ count: numbers.length - MOST_SHOWN }} />
        </p>
      {:else if !numbers.length && !statuses.length}
        <p class="note"><Text of="building.nothingChanged" /></p>
      {/if}
    </div>
    <p class="wide note"><Text of="building.limits" /></p>
  </div>
</section>
