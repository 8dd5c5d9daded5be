<!-- @component One of a few options as buttons, or of many as a menu. For view state; an input uses `Choice`. -->
<script lang="ts" generics="Value extends string">
  import type { Translatable } from '#src/i18n/translate.ts';
  import Text from './Text.svelte';
  import { getText } from './text-context.ts';

  interface Option {
    value: Value;
    label: Translatable;
    /** The heading it stands under in a menu. */
    group?: Translatable;
  }

  interface Props {
    label: Translatable;
    options: readonly Option[];
    value: Value;
    name?: string;
    menu?: boolean;
  }

  let { label, options, value = $bindable(), name, menu = options.length > 4 }: Props = $props();
  const id = $props.id();
  const t = getText();
  const groupOf = ({ group }: Option): string => (group ? t(group) : '');
</script>

{#snippet entries(group: string)}
  {#each options.filter((option) => groupOf(option) === group) as option (option.value)}
    <!-- Kept apart, so that an unchanged option is left alone and the browser does not rebuild the menu. -->
    {@const text = t(option.label)}
    <option value={option.value}>{text}</option>
  {/each}
{/snippet}

{#if menu}
  <div class="menu">
    <label for={id}><Text of={label} /></label>
    <select {id} {name} autocomplete="off" bind:value>
      {#each new Set(options.map(groupOf)) as group (group)}
        {#if group}
          <optgroup label={group}>{@render entries(group)}</optgroup>
        {:else}
          {@render entries(group)}
        {/if}
      {/each}
    </select>
  </div>
{:else}
  <!-- Radio buttons group by name within a form, so each set gets a form of its own. -->
  <form autocomplete="off" onsubmit={(event) => event.preventDefault()}>
    <fieldset class="options">
      <legend><Text of={label} /></legend>
      {#each options as option (option.value)}
        <label>
          <input type="radio" name={name ?? id} value={option.value} bind:group={value} />
          <span><Text of={option.label} /></span>
        </label>
      {/each}
    </fieldset>
  </form>
{/if}
