import { flushSync } from 'svelte';

/*
 * A drawing and its results answer the hand at once. Charts, tables and formulas cost more, so they
 * follow: what is on screen from the next frame on, if the device has the time, and the rest once
 * the hand has stopped.
 */

/** A hand that has been still for this long has stopped. */
const REST_MS = 100;
/** Jobs give way to the next frame, and the next move, after this long. */
const SLICE_MS = 10;
/** A desktop has this much to spare between two moves, and a cheap phone does not. */
const SPARE_MS = 28;

const jobs = new Map<HTMLElement, () => void>();
/** How long each element's last job took. */
const costs = new WeakMap<HTMLElement, number>();
/** When the last move came, and when it had been painted. */
let [lastMove, shownAt] = [0, 0];
let working = false;
let booking: number | undefined;
let rest: ReturnType<typeof setTimeout> | undefined;

function isOnScreen(element: Element): boolean {
  const boxes = element.classList.contains('later') ? [...element.children] : [element];
  return boxes.some((box) => {
    const { top, bottom } = box.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  });
}

function drop(element: HTMLElement): void {
  if (jobs.delete(element)) delete element.dataset.pending;
}

function run(elements: Iterable<HTMLElement>, until = Infinity): void {
  working = true;
  try {
    for (const element of elements) {
      const job = jobs.get(element);
      drop(element);
      const start = performance.now();
      if (job) flushSync(job);
      costs.set(element, performance.now() - start);
      if (performance.now() > until) break;
    }
  } finally {
    working = false;
  }
}

/** Whether these jobs fit between two moves, going by their last run and by how long the frame took to draw. */
function fitBetweenMoves(elements: readonly HTMLElement[], drawing: number): boolean {
  const cost = elements.reduce((sum, element) => sum + (costs.get(element) ?? Infinity), 0);
  return elements.length > 0 && cost + 3 * drawing < SPARE_MS;
}

function slice(frame: number): void {
  const now = performance.now();
  booking = undefined;
  // A move that has come since the frame is painted first.
  if (lastMove > frame) return book();
  if (lastMove > shownAt) shownAt = now;
  const waiting = [...jobs.keys()];
  const inSight = waiting.filter(isOnScreen);
  const untilRest = shownAt + REST_MS - now;
  if (untilRest > 0 && !fitBetweenMoves(inSight, now - frame)) {
    rest = setTimeout(book, untilRest);
    return;
  }
  try {
    run(inSight.length ? inSight : waiting, now + SLICE_MS);
  } finally {
    book();
  }
}

function book(): void {
  clearTimeout(rest);
  if (booking || !jobs.size) return;
  booking = requestAnimationFrame(() => setTimeout(slice, 0, performance.now()));
}

/** Queues the job that brings `element` up to date, which is `data-pending` until then. Returns a way to cancel. */
export function follow(element: HTMLElement, job: () => void): () => void {
  if (!working) lastMove = performance.now();
  jobs.set(element, job);
  element.dataset.pending = '';
  book();
  return () => drop(element);
}

/** Whether a job is making the present changes, and not the reader. */
export const isFollowing = (): boolean => working;

/** Runs every job now, and those that they queue. */
export function catchUp(): void {
  run(jobs.keys());
}

if (!import.meta.env.SSR) addEventListener('beforeprint', catchUp);
