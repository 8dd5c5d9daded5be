import type { Attachment } from 'svelte/attachments';

/** Reports whether any of the element is on screen, at first and at each change. */
export function watchSight(report: (onScreen: boolean) => void): Attachment {
  return (element) => {
    const observer = new IntersectionObserver((entries) =>
      report(!!entries.at(-1)?.isIntersecting),
    );
    observer.observe(element);
    return () => observer.disconnect();
  };
}
