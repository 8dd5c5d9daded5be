import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';

/** Reports a press and each move after it. `holdPage` stops a finger from scrolling instead. */
export function dragging(
  report: (event: PointerEvent, element: Element) => void,
  holdPage = false,
): Attachment<HTMLElement | SVGElement> {
  return (element) => {
    const stops = [
      on(element, 'pointerdown', (event) => {
        const press = event as PointerEvent;
        element.setPointerCapture(press.pointerId);
        // A touch may yet turn out to be a scroll.
        if (holdPage || press.pointerType !== 'touch') report(press, element);
      }),
      ...['pointermove', 'pointerup'].map((type) =>
        on(element, type, (event) => {
          const move = event as PointerEvent;
          if (element.hasPointerCapture(move.pointerId)) report(move, element);
        }),
      ),
    ];
    // Browsers ignore `touch-action` on the parts of an SVG.
    if (holdPage)
      stops.push(on(element, 'touchstart', (event) => event.preventDefault(), { passive: false }));
    return () => stops.forEach((stop) => stop());
  };
}
