<!-- @component A number input of the widget's calculator: text that reads any keyboard, and a slider. -->
<script lang="ts">
  import { formatQuantity } from '#core/calc/format.ts';
  import { readingsOf } from '#core/calc/parse-number.ts';
  import { fieldText } from './draft.ts';
  import Fault from './Fault.svelte';
  import { noteStep } from './follow.ts';
  import Name from './Name.svelte';
  import Quantity from './Quantity.svelte';
  import { getText } from './text-context.ts';
  import UnitLabel from './UnitLabel.svelte';
  import { units } from './units.svelte.ts';
  import { getSession } from './widget-context.ts';

  interface Props {
    /** The input's name, or its path in a list. */
    name: string;
    /** Leaves out the slider and the range, in a crowded list. */
    compact?: boolean;
  }

  const { name, compact = false }: Props = $props();
  const id = $props.id();
  const session = getSession();
  const t = getText();
  let box: HTMLInputElement | undefined;

  const spec = $derived(session.spec(name, 'number'));
  const value = $derived(session.get(name) as number);
  const draft = $derived(session.drafts[name]);
  const text = $derived(fieldText(spec, value, units.system, draft));
  const invalid = $derived(session.faults.some(({ path }) => path === name));
  const readings = $derived(draft?.fault?.key === 'input.ambiguous' ? readingsOf(draft.text) : []);

  const type = (typed: string): void => session.type(name, typed, units.system);

  function slide(to: number): void {
    noteStep();
    session.set(name, to);
  }

  function pick(reading: number): void {
    type(String(reading));
    box?.focus();
  }

  /** Phone keypads for decimals often have no minus key. */
  function changeSign(): void {
    const unsigned = text.trim().replace(/^[-−]|[-−]$/, '');
    type(unsigned === text.trim() ? `-${unsigned.replace(/^\+/, '')}` : unsigned);
  }
</script>

<div class="field" class:compact>
  <label for="{id}-box"><Name of={spec} /></label>
  <span class="entry">
    {#if spec.min < 0}
      <button
        type="button"
        class="sign"
        aria-label={t('field.sign', { field: spec })}
        onclick={changeSign}
      >
        ±
      </button>
    {/if}
    <input
      bind:this={box}
      id="{id}-box"
      {name}
      type="text"
      inputmode={spec.whole ? 'numeric' : 'decimal'}
      autocomplete="off"
      spellcheck="false"
      aria-invalid={invalid}
      aria-describedby={invalid ? `${id}-fault` : compact ? undefined : `${id}-range`}
      bind:value={() => text, type}
    />
    <UnitLabel unit={spec.unit} />
  </span>
  {#if !compact}
    <div class="slide">
      <input
        type="range"
        min={spec.slider[0]}
        max={spec.slider[1]}
        step={spec.slider[2]}
        value={String(value)}
        autocomplete="off"
        aria-label={t('field.slider', { field: spec })}
        aria-valuetext={formatQuantity({ value, unit: spec.unit }, units.system)}
        oninput={(event) => slide(event.currentTarget.valueAsNumber)}
      />
      <small id="{id}-range">
        {t('field.range')}
        <Quantity value={spec.min} to={spec.max} unit={spec.unit} bare />
      </small>
    </div>
  {/if}
  <Fault {name} id="{id}-fault" />
  {#if readings.length}
    <div class="buttons">
      {#each readings as reading (reading)}
        <button type="button" dir="ltr" onclick={() => pick(reading)}>{reading}</button>
      {/each}
    </div>
  {/if}
</div>
