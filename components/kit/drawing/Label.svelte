<!-- @component Words, or `symbol = value`, in a drawing. `anchor` is by position (left, right) in both languages. -->
<script lang="ts">
  import { formatQuantity } from '#core/calc/format.ts';
  import type { Unit, UnitSystem } from '#core/calc/units.ts';
  import { inDrawing } from '#src/i18n/bidi.ts';
  import { symbolPieces } from '#src/i18n/plain-symbol.ts';
  import type { Tone } from '../tone.ts';
  import { BASELINE, round, type Position } from './geometry.ts';
  import { getWritings } from './systems.ts';

  interface Props {
    /** The middle of the line's height. */
    at: Position;
    /** Already translated. */
    text?: string;
    /** Simple TeX: Greek letters, primes and subscripts. */
    symbol?: string;
    value?: number;
    unit?: Unit;
    figures?: number;
    anchor?: 'left' | 'middle' | 'right';
    tone?: Tone;
    small?: boolean;
    bold?: boolean;
    /** Reads upwards. */
    upright?: boolean;
  }

  const {
    at,
    text,
    symbol,
    value,
    unit = '',
    figures,
    anchor = 'middle',
    tone = 'ink',
    small,
    bold,
    upright,
  }: Props = $props();
  const ANCHORS = { left: 'start', middle: 'middle', right: 'end' };
  const writings = getWritings();
  const x = $derived(round(at[0]));
  const y = $derived(round(at[1]));
  const words = $derived(text ? inDrawing(text) + (symbol || value !== undefined ? ' ' : '') : '');
  // A value of its own, so that the same symbol from a parent's new object is not set again.
  const tex = $derived(symbol);
  const pieces = $derived(tex ? symbolPieces(tex) : undefined);

  /** How far a piece's baseline is below that of the piece before it. */
  const drop = (index: number): number | undefined =>
    3 * (Number(!!pieces?.[index]?.subscript) - Number(!!pieces?.[index - 1]?.subscript)) ||
    undefined;

  function amount(system: UnitSystem): string {
    if (value === undefined) return '';
    return (symbol ? ' = ' : '') + formatQuantity({ value, unit }, system, figures);
  }
</script>

<!-- Placed by `x` and `y`: a changed `transform` would make the browser restyle it on every move. -->
{#each writings(unit) as { system, only } (system)}
  <text
    class={['label', `tone-${tone}`, { small, bold }, only]}
    text-anchor={ANCHORS[anchor]}
    {x}
    y={round(y + BASELINE)}
    transform={upright ? `rotate(-90 ${x} ${y})` : undefined}
  >
    {pieces
      ? words
      : words + amount(system)}{#if pieces}{#each pieces as piece, index (index)}<tspan
          class={piece.subscript ? 'subscript' : 'symbol'}
          dy={drop(index)}
        >
          {piece.text}
        </tspan>{/each}<tspan dy={drop(pieces.length)}>{amount(system)}</tspan>{/if}
  </text>
{/each}
