<!-- @component The button that pins a curve, and the key to those pinned. -->
<script lang="ts">
  import { getText, Text } from '#components/kit/index.ts';
  import type { Params } from '#core/calc/message.ts';
  import type { MomentCurvature } from '#core/walls/curve.ts';
  import { steelAreaOf, type Wall } from '#core/walls/section.ts';
  import { penFor } from './curve-marks.ts';
  import type { Pin, Pins } from './pins.svelte.ts';

  const { pins, wall, curve }: { pins: Pins; wall: Wall; curve: MomentCurvature } = $props();
  const t = getText();
  let button: HTMLElement | undefined;

  const describe = (pin: Pin): Params => ({
    number: pin.slot + 1,
    length: { value: pin.wall.length, unit: 'mm' },
    axial: { value: pin.wall.axial, unit: 'kN' },
    steel: { value: Math.round(steelAreaOf(pin.wall.bars)), unit: 'mm2' },
    ductility: pin.curve.ductility ?? '–',
  });

  function remove(slot: number): void {
    pins.remove(slot);
    button?.focus({ preventScroll: true });
  }
</script>

<button
  type="button"
  bind:this={button}
  aria-disabled={pins.full}
  onclick={() => pins.add(wall, curve)}
>
  <Text of={pins.full ? 'wall.pinsFull' : 'wall.pin'} />
</button>
{#each pins.all as pin (pin.slot)}
  {@const { tone, dash } = penFor(pin.slot)}
  <div class="pin note">
    <i class="swatch tone-{tone} {dash}"></i>
    <span><Text of="wall.pinned" params={describe(pin)} /></span>
    <button
      type="button"
      aria-label={t('wall.unpin', { number: pin.slot + 1 })}
      onclick={() => remove(pin.slot)}
    >
      ×
    </button>
  </div>
{/each}

<style>
  .pin {
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: center;
    gap: 0.5rem;
  }
</style>
