<!-- @component A concept question as radio buttons. Choosing one shows its explanation, with no script. -->
<script lang="ts">
  import { getText } from '#components/kit/text-context.ts';
  import Text from '#components/kit/Text.svelte';
  import { answersOf } from '#src/course/answer-order.ts';
  import type { Question } from '#src/course/types.ts';
  import type { Translator } from '#src/i18n/translate.ts';

  interface Props {
    question: Question;
    t?: Translator;
    onanswer?: (right: boolean) => void;
  }

  const { question, t = getText(), onanswer }: Props = $props();
  const lines = $derived(question.faultyLine !== undefined);
</script>

<fieldset class="question not-content" class:lines data-question={question.id}>
  <legend><Text of={question.prompt} params={question.values} {t} /></legend>
  {#each answersOf(question) as answer, index (index)}
    {@const right = answer === question.right}
    {@const id = `${question.id}-${index}`}
    {@const params = question.values}
    <div class={['answer', right ? 'right' : 'wrong']}>
      <input
        type="radio"
        name="question-{question.id}"
        {id}
        aria-describedby="{id}-why"
        onchange={() => onanswer?.(right)}
      />
      <label for={id}>
        {#if lines}<small>
            <Text of="question.line" params={{ number: index + 1 }} {t} />
          </small>{/if}
        <span><Text of={answer.text} {params} {t} /></span>
      </label>
      <div class="explanation" id="{id}-why">
        <p class="why">
          <b>{t(right ? 'question.right' : 'question.wrong')}</b>
          <Text of={answer.why} {params} {t} />
        </p>
      </div>
    </div>
  {/each}
</fieldset>
