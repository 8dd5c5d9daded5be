<!-- @component Where one part is answered: a box that reads any keyboard, or the part's options. -->
<script lang="ts">
  import Tex from '#components/kit/Tex.svelte';
  import { getText } from '#components/kit/text-context.ts';
  import Text from '#components/kit/Text.svelte';
  import { units } from '#components/kit/units.svelte.ts';
  import { unitLabel } from '#core/calc/units.ts';
  import type { Part } from '#core/problems/part.ts';
  import { MAX_ANSWER, type Entry } from '#src/storage/progress.ts';

  interface Props {
    part: Part;
    entry?: Entry;
    /** The ids of the elements that ask the question and that comment on the answer. */
    labelledby: string;
    describedby: string;
    locked?: boolean;
    ontype: (change: Pick<Entry, 'text' | 'kgf'>) => void;
  }

  const { part, entry, labelledby, describedby, locked = false, ontype }: Props = $props();
  const t = getText();
  let box = $state<HTMLInputElement>();
  const text = $derived(entry?.text ?? '');
  /** A number keeps the unit that it was typed in, whatever the unit switch does later. */
  const kgf = $derived(text ? !!entry?.kgf : units.system === 'kgf');
  const type = (typed: string): void =>
    ontype({ text: typed.slice(0, MAX_ANSWER), kgf: kgf || undefined });

  /** A phone's decimal keypad has neither a minus nor an exponent. */
  function press(edit: (typed: string) => string): void {
    type(edit(text.trim()));
    box?.focus();
  }

  function negated(typed: string): string {
    const [, before = '', minus, after = ''] = /^(.*\^)?([-−])?(.*)$/s.exec(typed) ?? [];
    // Straight after the power key, and until a digit follows, the sign is the exponent's.
    if (before && !after) return before + (minus ? '' : '-');
    return /^[-−]/.test(typed) ? typed.slice(1) : `-${typed}`;
  }
</script>

{#if part.kind === 'choice'}
  <div class="options" role="radiogroup" aria-labelledby={labelledby}>
    {#each part.options as option (option)}
      <label>
        <input
          type="radio"
          name={part.id}
          value={option}
          checked={text === option}
          disabled={locked}
          onchange={() => type(option)}
        />
        <span><Text of="option.{option}" /></span>
      </label>
    {/each}
  </div>
{:else}
  <div class="answer-entry" dir="ltr">
    {#if part.symbol}<Tex tex="{part.symbol} =" />{/if}
    <input
      bind:this={box}
      bind:value={() => text, type}
      type="text"
      name={part.id}
      inputmode="decimal"
      autocomplete="off"
      spellcheck="false"
      maxlength={MAX_ANSWER}
      readonly={locked}
      aria-labelledby="{labelledby} {labelledby}-unit"
      aria-describedby={describedby}
    />
    <span class="unit" id="{labelledby}-unit">{unitLabel(part.unit, kgf ? 'kgf' : 'si')}</span>
    {#if !locked}
      <button type="button" aria-label={t('practice.sign')} onclick={() => press(negated)}>
        ±
      </button>
      <button
        type="button"
        aria-label={t('practice.power')}
        onclick={() => press((typed) => `${typed}×10^`)}
      >
        10<sup>n</sup>
      </button>
    {/if}
  </div>
{/if}
