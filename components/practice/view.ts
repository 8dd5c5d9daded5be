/** Takes the reader to the top of a new view. The control that she pressed is about to go, and focus with it. */
export function enterView(): void {
  scrollTo(0, 0);
  document.querySelector<HTMLElement>('[data-view]')?.focus({ preventScroll: true });
}
