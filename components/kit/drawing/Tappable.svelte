<!-- @component A part of a drawing that is switched by a tap, Enter or Space. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** Already translated. */
    label: string;
    pressed: boolean;
    /** The area that takes the tap: x, y, width, height. */
    area: readonly [number, number, number, number];
    ontap: () => void;
    children?: Snippet;
  }

  const { label, pressed, area, ontap, children }: Props = $props();

  function press(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    ontap();
  }
</script>

<g
  class="tappable"
  role="button"
  tabindex="0"
  aria-label={label}
  aria-pressed={pressed}
  onclick={ontap}
  onkeydown={press}
>
  {@render children?.()}
  <rect class="reach" x={area[0]} y={area[1]} width={area[2]} height={area[3]} rx="4" />
</g>
