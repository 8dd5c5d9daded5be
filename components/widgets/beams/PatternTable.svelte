<!-- @component Which pattern governs each critical section. Each pattern is a button that loads it. -->
<script lang="ts">
  import { getText, indices, Quantity, Text, UnitLabel } from '#components/kit/index.ts';
  import { spanName } from '#core/beams/beam.ts';
  import type { Critical } from './critical-sections.ts';

  interface Props {
    sections: readonly Critical[];
    count: number;
    current?: string;
    onpick: (section: Critical) => void;
  }

  const { sections, count, current, onpick }: Props = $props();
  const t = getText();
</script>

<table class="code-table" data-patterns>
  <caption><Text of="beam.governing" /></caption>
  <thead>
    <tr>
      <th scope="col"><Text of="beam.section" /></th>
      <th scope="col"><Text of="beam.worst" /> <small><UnitLabel unit="kN.m" /></small></th>
      <th scope="col"><Text of="beam.loadedSpans" /></th>
    </tr>
  </thead>
  <tbody>
    {#each sections as section (section.id)}
      {@const spans = section.pattern.map(spanName).join(', ') || '–'}
      <tr aria-current={section.id === current || undefined}>
        <th scope="row"><Text of={section.label} /></th>
        <td><Quantity value={section.value} unit="kN.m" figures={4} bare /></td>
        <td>
          <button
            type="button"
            dir="ltr"
            aria-label={t('beam.loadFor', { section: section.label, spans })}
            onclick={() => onpick(section)}
          >
            {#each indices(count) as span (span)}<i class:on={section.pattern.includes(span)}
              ></i>{/each}
          </button>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  button {
    display: flex;
    align-items: center;
    gap: 1px;
    width: 7.5rem;
    min-height: 2.1rem;
    margin-inline: auto;
    padding: 0 0.4rem;
  }
  i {
    flex: 1;
    height: 0.9rem;
    border-bottom: 2px solid var(--ink);
    print-color-adjust: exact;
  }
  tbody th {
    white-space: nowrap;
  }
  .on {
    background: var(--live);
  }
</style>
