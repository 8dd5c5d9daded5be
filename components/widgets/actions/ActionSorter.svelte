<!-- @component The student sees each action on a building and sorts it as direct or indirect. -->
<script lang="ts">
  import { Options, provideText, Text } from '#components/kit/index.ts';
  import { message } from '#core/calc/message.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/actions/sorter.ts';
  import { ACTION_KINDS, type Action, type ActionKind } from './action-kinds.ts';
  import ActionFigure from './ActionFigure.svelte';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);
  const ACTIONS = Object.keys(ACTION_KINDS) as Action[];
  const KINDS: ActionKind[] = ['direct', 'indirect'];

  let action: Action = $state('dead');
  const answers: Partial<Record<Action, ActionKind>> = $state({});
  const sorted = $derived(ACTIONS.filter((each) => answers[each] === ACTION_KINDS[each]));

  function next(): void {
    const after = ACTIONS.indexOf(action) + 1;
    const round = [...ACTIONS.slice(after), ...ACTIONS.slice(0, after)];
    action = round.find((each) => !sorted.includes(each)) ?? round[0] ?? action;
  }
</script>

<div class="widget not-content" role="group" aria-label={t('sorter.title')} data-sorter>
  <div class="widget-head">
    <b><Text of="sorter.title" /></b>
    <span class="progress">
      <Text of="sorter.progress" params={{ done: sorted.length, all: ACTIONS.length }} />
    </span>
  </div>
  <p class="note no-script"><Text of="widget.noScript" /></p>
  <div class="widget-body">
    <div class="stage">
      <ActionFigure
        actions={[action]}
        label={message('sorter.figure', { action: message(`sorter.${action}`) })}
      />
    </div>
    <div class="controls">
      <Options
        label="sorter.pick"
        options={ACTIONS.map((value) => ({ value, label: `sorter.${value}` }))}
        bind:value={action}
      />
      <p><Text of="sorter.ask" /></p>
      <div class="buttons">
        {#each KINDS as kind (kind)}
          <button
            type="button"
            class:primary={answers[action] === kind}
            aria-pressed={answers[action] === kind}
            onclick={() => (answers[action] = kind)}
          >
            <Text of="sorter.{kind}" />
          </button>
        {/each}
        <button type="button" class="link" onclick={next}><Text of="sorter.next" /></button>
      </div>
      <p role="status">
        {#if answers[action]}
          {@const right = sorted.includes(action)}
          <span class="verdict" class:failed={!right}>
            <Text of={right ? 'sorter.right' : 'sorter.wrong'} />
          </span>
          <Text of="sorter.{action}.why" />
        {/if}
      </p>
      <div class="bins">
        {#each KINDS as kind (kind)}
          <div>
            <b><Text of="sorter.{kind}" /></b>
            {#each sorted.filter((each) => ACTION_KINDS[each] === kind) as each (each)}
              <p><Text of="sorter.{each}" /></p>
            {/each}
          </div>
        {/each}
      </div>
    </div>
  </div>
</div>

<style>
  .progress {
    margin-inline-start: auto;
  }
  .bins {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.5rem;
    font-size: 0.875rem;
  }
  .bins > div {
    min-height: 4.5rem;
    padding: 0.3rem 0.5rem;
    border: 1px solid var(--rule-strong);
    border-top: 0;
    background: var(--wash);
  }
</style>
