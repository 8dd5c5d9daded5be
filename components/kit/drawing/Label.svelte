<!-- @component Words, or `symbol = value`, in a drawing. `anchor` is by position (left, right) in both languages. -->
<script lang="ts">
  import { formatQuantity } from '#core/calc/format.ts';
  import { isSwitched, type Unit, type UnitSystem } from '#core/calc/units.ts';
  import { inDrawing } from '#src/i18n/bidi.ts';
  import { symbolPieces } from '#src/i18n/plain-symbol.ts';
  import type { Tone } from '../tone.ts';
  import type { Position } from './geometry.ts';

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
  const systems: UnitSystem[] = $derived(isSwitched(unit) ? ['si', 'kgf'] : ['si']);
  const pieces = $derived(symbolPieces(symbol ?? ''));

  /** How far a piece's baseline is below that of the piece before it. */
  const drop = (index: number): number =>
    3 * (Number(!!pieces[index]?.subscript) - Number(!!pieces[index - 1]?.subscript));

  function rest(system: UnitSystem): string {
    if (value === undefined) return '';
    return (symbol ? ' = ' : '') + formatQuantity({ value, unit }, system, figures);
  }
</script>

{#each systems as system (system)}
  <text
    class={['label', `tone-${tone}`, { small, bold }, systems.length > 1 && `in-${system}`]}
    text-anchor={ANCHORS[anchor]}
    transform="translate({at[0].toFixed(1)} {at[1].toFixed(1)}){upright ? ' rotate(-90)' : ''}"
    y="4"
  >
    {text
      ? inDrawing(text) + (symbol || value !== undefined ? ' ' : '')
      : ''}{#each pieces as piece, index (index)}<tspan
        class={piece.subscript ? 'subscript' : 'symbol'}
        dy={drop(index)}
      >
        {piece.text}
      </tspan>{/each}<tspan dy={drop(pieces.length)}>{rest(system)}</tspan>
  </text>
{/each}
