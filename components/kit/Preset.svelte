<!-- @component Ready-made values for some inputs. It shows the preset that the inputs match, if any. -->
<script lang="ts">
  import type { Translatable } from '#src/i18n/translate.ts';
  import Options from './Options.svelte';
  import { getSession } from './widget-context.ts';

  interface Entry {
    label: Translatable;
    group?: Translatable;
    values: Readonly<Record<string, unknown>>;
  }

  const { label, presets }: { label: Translatable; presets: readonly Entry[] } = $props();
  const session = getSession();

  const matches = ({ values }: Entry): boolean =>
    Object.entries(values).every(
      ([path, value]) => JSON.stringify(session.get(path)) === JSON.stringify(value),
    );
  const current = $derived(presets.findIndex(matches));
  const options = $derived([
    ...(current < 0 ? [{ value: '-1', label: 'field.own' }] : []),
    ...presets.map((preset, index) => ({ ...preset, value: String(index) })),
  ]);

  function choose(option: string): void {
    const preset = presets[Number(option)];
    if (preset && Number(option) !== current) session.update(preset.values);
  }
</script>

<Options {label} {options} menu bind:value={() => String(current), choose} />
