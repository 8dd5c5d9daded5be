<!-- @component The student is given a question about a standing building and taps the test that answers it. -->
<script lang="ts">
  import { Drawing, Label, Options, provideText, Tappable, Text } from '#components/kit/index.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/safety/test-chooser.ts';
  import SiteTest from './SiteTest.svelte';

  const { lang }: { lang: Language } = $props();
  const t = provideText(() => lang, texts);

  const TESTS = ['hammer', 'core', 'pulse', 'magnet', 'load'] as const;
  type Test = (typeof TESTS)[number];
  /** Not in the drawing's order, which would give the answers away. */
  const NEEDS: Test[] = ['pulse', 'hammer', 'load', 'magnet', 'core'];

  let need: Test = $state('pulse');
  const answers: Partial<Record<Test, Test>> = $state({});
  const answer = $derived(answers[need]);
</script>

<div class="widget not-content" role="group" aria-label={t('test-chooser.title')} data-test-chooser>
  <div class="widget-head"><b><Text of="test-chooser.title" /></b></div>
  <p class="note no-script"><Text of="widget.noScript" /></p>
  <div class="widget-body">
    <div class="stage">
      <Drawing label="test-chooser.figure" height={196} interactive>
        {#each TESTS as test, index (test)}
          {@const [x, y] = index < 3 ? [10 + 120 * index, 6] : [120 * index - 290, 104]}
          <Tappable
            label={t(`test-chooser.${test}`)}
            pressed={answer === test}
            area={[x - 7, y - 4, 114, 92]}
            ontap={() => (answers[need] = test)}
          >
            {#if answer === test}
              <rect
                class="tint tone-{test === need ? 'good' : 'bad'}"
                x={x - 7}
                y={y - 4}
                width="114"
                height="92"
                rx="4"
              />
            {/if}
            <g transform="translate({x} {y})"><SiteTest {test} /></g>
          </Tappable>
          <Label at={[x + 50, y + 77]} text={t(`test-chooser.${test}`)} small bold />
        {/each}
      </Drawing>
    </div>
    <div class="controls">
      <Options
        label="test-chooser.need"
        options={NEEDS.map((value) => ({ value, label: `test-chooser.need.${value}` }))}
        bind:value={need}
      />
      <p role="status">
        {#if answer}
          <span class="verdict" class:failed={answer !== need}>
            <Text of={answer === need ? 'test-chooser.right' : 'test-chooser.wrong'} />
          </span>
          <Text of="test-chooser.{answer}.does" />
        {:else}
          <Text of="test-chooser.ask" />
        {/if}
      </p>
    </div>
  </div>
</div>
