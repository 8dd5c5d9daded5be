<!-- @component "Tap the spans to load": the beam is the control, and every pattern has its explanation. -->
<script lang="ts">
  import Arrow from '#components/kit/drawing/Arrow.svelte';
  import Drawing from '#components/kit/drawing/Drawing.svelte';
  import Label from '#components/kit/drawing/Label.svelte';
  import SpreadLoad from '#components/kit/drawing/SpreadLoad.svelte';
  import Support from '#components/kit/drawing/Support.svelte';
  import Tappable from '#components/kit/drawing/Tappable.svelte';
  import { provideText } from '#components/kit/text-context.ts';
  import Text from '#components/kit/Text.svelte';
  import { message } from '#core/calc/message.ts';
  import type { Answer, Question } from '#src/course/types.ts';
  import type { Language } from '#src/i18n/language.ts';
  import texts from '#src/i18n/messages/practice/questions.ts';
  import Feedback from './Feedback.svelte';
  import { nodesOf } from './figures/nodes.ts';

  interface Props {
    lang: Language;
    question: Question;
    onanswer?: (right: boolean) => void;
  }

  const { lang, question, onanswer }: Props = $props();
  const t = provideText(() => lang, texts);
  const Y = 58;
  const spans = $derived(question.beam?.spans ?? []);
  const { nodes, scale } = $derived(nodesOf(spans));
  const here = $derived((nodes[0] ?? 0) + scale * (question.beam?.at ?? 0));
  let loaded = $state<boolean[]>([]);
  let chosen = $state.raw<Answer>();

  function tap(span: number): void {
    loaded[span] = !loaded[span];
    chosen = undefined;
  }

  function check(): void {
    chosen = [question.right, ...question.wrong].find((answer) =>
      answer.loaded?.every((on, span) => on === !!loaded[span]),
    );
    onanswer?.(chosen === question.right);
  }
</script>

<fieldset class="question not-content needs-script" data-question={question.id}>
  <legend><Text of={question.prompt} params={question.values} /></legend>
  <div class="span-board">
    <Drawing label="question.beam" height={122} interactive>
      {#each spans as span, index (index)}
        {@const [from = 0, to = 0] = nodes.slice(index)}
        {@const isMarked = here > from + 1 && here < to - 1}
        <Tappable
          label={t('question.span', { number: index + 1 })}
          pressed={!!loaded[index]}
          area={[from + 1, 4, to - from - 2, 96]}
          ontap={() => tap(index)}
        >
          {#if loaded[index]}
            <SpreadLoad
              from={[from + 3, Y - 5]}
              to={[to - 3, Y - 5]}
              depth={26}
              tone="live"
              spacing={14}
            />
          {:else}
            <rect
              class="stroke thin dashed tone-muted"
              x={from + 3}
              y={Y - 31}
              width={to - from - 6}
              height="26"
            />
          {/if}
          <Label at={[(from + to) / 2, 14]} value={index + 1} bold />
          <Label
            at={[(from + to) / 2 + (isMarked ? 16 : 0), Y + 16]}
            value={span}
            unit="m"
            tone="muted"
            small
          />
        </Tappable>
      {/each}
      <rect
        class="concrete"
        x={nodes[0]}
        y={Y - 3}
        width={(nodes.at(-1) ?? 0) - (nodes[0] ?? 0)}
        height="6"
      />
      {#each nodes as x, index (index)}<Support
          at={[x, Y + 3]}
          kind={index ? 'roller' : 'pinned'}
        />{/each}
      <Arrow
        from={[here, Y + 46]}
        to={[here, Y + (nodes.some((x) => Math.abs(x - here) < 1) ? 22 : 6)]}
        tone="accent"
      />
      <Label at={[here, Y + 54]} text={t('question.here')} tone="accent" bold small />
    </Drawing>
  </div>
  <div class="buttons">
    <button type="button" class="primary" onclick={check}><Text of="question.check" /></button>
    <span class="note"><Text of="question.tap" /></span>
  </div>
  <div role="status">
    {#if chosen}
      {@const right = chosen === question.right}
      <Feedback
        of={{
          verdict: right ? 'correct' : 'wrong',
          feedback: message(right ? 'question.right' : 'question.wrong'),
        }}
      >
        <Text of={chosen.why} params={question.values} />
      </Feedback>
    {/if}
  </div>
</fieldset>
