<!-- @component Where the building is described: its drawing, and its inputs a group at a time. -->
<script lang="ts">
  import { getText, Text } from '#components/kit/index.ts';
  import { conflictsOf } from '#core/building/grid.ts';
  import { getPage } from './context.ts';
  import Control from './Control.svelte';
  import { GROUPS, inUse } from './controls.ts';
  import Overview from './Overview.svelte';
  import PrintedInputs from './PrintedInputs.svelte';

  type Group = keyof typeof GROUPS;

  const page = getPage();
  const { form } = page;
  const t = getText();
  const groups = Object.keys(GROUPS) as Group[];
  let group = $state<Group>('shape');
  let stageHeight = $state<number>();
  const faulty = $derived(
    [...form.faults, ...conflictsOf(form.values)].map(({ path }) => path.split('.')[0]),
  );
</script>

<section
  class="widget stage-card"
  id="describe"
  aria-labelledby="describe-title"
  style:--stage-height={stageHeight && `${stageHeight}px`}
>
  <div class="widget-head"><h2 id="describe-title"><Text of="building.describe" /></h2></div>
  <p class="note screen-only"><Text of="building.describe.how" /></p>
  <div class="widget-body">
    <div class="stage" bind:offsetHeight={stageHeight}><Overview /></div>
    <div class="controls screen-only">
      <div class="tabs" role="group" aria-label={t('building.describe')}>
        {#each groups as name (name)}
          <button
            type="button"
            data-group={name}
            aria-pressed={name === group}
            onclick={() => (group = name)}
          >
            <Text of="building.group.{name}" />
            {#if GROUPS[name].some((input) => faulty.includes(input))}<b
                class="verdict failed"
                title={t('building.status.blocked')}
              >
                !
              </b>{/if}
          </button>
        {/each}
      </div>
      {#each inUse(GROUPS[group], form.values) as name (name)}<Control {name} />{/each}
    </div>
  </div>
  {#if page.printing}<PrintedInputs />{/if}
</section>
