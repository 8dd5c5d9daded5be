<!-- @component A grip in a drawing, moved by finger, mouse or arrow keys. For an input, use `InputHandle`. -->
<script lang="ts">
  import { noteStep } from '../follow.ts';
  import { dragging } from './dragging.ts';
  import { snap, type Position } from './geometry.ts';

  interface Props {
    at: Position;
    axis: 'x' | 'y';
    /** Already translated. */
    label: string;
    value: number;
    valueText: string;
    slider: readonly [from: number, to: number, step: number];
    /** The value that a position in the drawing stands for. */
    valueAt: (position: Position) => number;
    onchange: (value: number) => void;
  }

  const { at, axis, label, value, valueText, slider, valueAt, onchange }: Props = $props();

  function moveTo(wanted: number): void {
    const next = snap(wanted, slider);
    if (next === value) return;
    noteStep();
    onchange(next);
  }

  /** The grip is wider than a step, so it moves by how far the pointer has come, not to where it is. */
  let grab: Position = [0, 0];

  function drag({ type, clientX, clientY }: PointerEvent, element: Element): void {
    const toDrawing = (element.parentNode as SVGGraphicsElement).getScreenCTM()?.inverse();
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toDrawing);
    if (type === 'pointerdown') grab = [x - at[0], y - at[1]];
    if (type === 'pointermove') moveTo(valueAt([x - grab[0], y - grab[1]]));
  }

  function press(event: KeyboardEvent): void {
    const [from, to, step] = slider;
    const wanted = {
      ArrowRight: value + step,
      ArrowUp: value + step,
      ArrowLeft: value - step,
      ArrowDown: value - step,
      PageUp: value + 10 * step,
      PageDown: value - 10 * step,
      Home: from,
      End: to,
    }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    moveTo(wanted);
  }
</script>

<g
  class="handle along-{axis}"
  transform="translate({at[0]} {at[1]})"
  role="slider"
  tabindex="0"
  aria-label={label}
  aria-orientation={axis === 'x' ? 'horizontal' : 'vertical'}
  aria-valuemin={Math.min(slider[0], value)}
  aria-valuemax={Math.max(slider[1], value)}
  aria-valuenow={value}
  aria-valuetext={valueText}
  onkeydown={press}
  {@attach dragging(drag, true)}
>
  <circle class="reach" r="22" />
  <circle class="grip" r="9" />
  <path
    d="M-2 -3l-3.5 3l3.5 3M2 -3l3.5 3l-3.5 3"
    transform={axis === 'y' ? 'rotate(90)' : undefined}
  />
</g>
