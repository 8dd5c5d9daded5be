<!-- @component A plot, always left to right, with its axis titles and legend in the reader's language. -->
<script lang="ts">
  import type { Translatable, Translator } from '#src/i18n/translate.ts';
  import { dragging } from '../drawing/dragging.ts';
  import { Follower } from '../follower.svelte.ts';
  import Name from '../Name.svelte';
  import Text from '../Text.svelte';
  import { getText } from '../text-context.ts';
  import UnitLabel from '../UnitLabel.svelte';
  import { units } from '../units.svelte.ts';
  import { chartMarkup } from './chart-markup.ts';
  import DrawnPlot from './DrawnPlot.svelte';
  import { scaleOf } from './scale.ts';
  import { FRAME, type Axis, type Mark, type Point } from './spec.ts';

  interface Props {
    /** What the chart shows, for a reader who cannot see it. */
    label: Translatable;
    x: Axis;
    y: Axis;
    marks: readonly Mark[];
    height?: number;
    /** Makes the chart a control, dragged sideways. Give the same value a field too. */
    onpick?: (point: Point) => void;
    /** For a widget's main figure, which must keep up with the hand. Plot is too slow for that on a phone. */
    drawn?: boolean;
    t?: Translator;
  }

  const { label, x, y, marks, height = 200, onpick, drawn, t = getText() }: Props = $props();
  const input = $derived({ x, y, marks, height, system: units.system });
  const late = new Follower(() => input);
  const shown = $derived(drawn ? input : late.current);
  const legend = $derived(shown.marks.filter((mark) => mark.label));

  function pick({ clientX, clientY }: PointerEvent, element: Element): void {
    const { left, top, width } = element.getBoundingClientRect();
    const zoom = width / FRAME.width;
    onpick?.(scaleOf(x, y, height).pointAt([(clientX - left) / zoom, (clientY - top) / zoom]));
  }
</script>

{#snippet title(axis: Axis, place: string)}
  <div class="axis-title {place}">
    <Name of={axis} {t} />
    {#if axis.unit}(<UnitLabel unit={axis.unit} />){/if}
  </div>
{/snippet}

<div class="chart not-content" data-chart {@attach !drawn && late.keepUp}>
  {@render title(shown.y, 'of-y')}
  <div
    class="chart-plot"
    class:pickable={onpick}
    style:aspect-ratio="{FRAME.width} / {shown.height}"
    {@attach onpick && dragging(pick)}
  >
    {#if drawn}
      <DrawnPlot {label} {...shown} />
    {:else}
      <div role="img" aria-label={t(label)} {@attach chartMarkup.live(shown)}>
        <!-- svelte-ignore hydration_html_changed -->
        <!-- eslint-disable-next-line svelte/no-at-html-tags -- serialised by the DOM, so text stays text -->
        {@html chartMarkup.built(shown)}
      </div>
    {/if}
  </div>
  {@render title(shown.x, 'of-x')}
  {#if legend.length}
    <ul class="legend">
      {#each legend as mark, index (index)}
        <li>
          <i
            class={[
              'swatch',
              mark.kind,
              `tone-${mark.tone ?? 'accent'}`,
              'dash' in mark && mark.dash,
            ]}
            class:hollow={'hollow' in mark && mark.hollow}
            style:opacity={'opacity' in mark ? mark.opacity : undefined}
          ></i>
          <span><Text of={mark.label ?? ''} {t} /></span>
        </li>
      {/each}
    </ul>
  {/if}
</div>
