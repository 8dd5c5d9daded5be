import { flushSync } from 'svelte';

/*
 * A drawing and its results answer the hand at once. Charts, tables and formulas cost more, so they
 * follow: what is on screen from the next frame on, if the device has the time, and the rest once
 * the hand has stopped.
 */

/** Longer than the gap between two moves of a drag on a slow phone. */
const REST_MS = 100;
/** Jobs give way to the next frame, and the next move, after this long. */
const SLICE_MS = 10;
/** The most that jobs on screen may take between two moves. */
const SPARE_MS = 24;

const jobs = new Map<HTMLElement, () => void>();
/** How long each element's last job took. */
const costs = new WeakMap<HTMLElement, number>();
let lastMove = 0;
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

function slice(frame: number): void {
  booking = undefined;
  // A move that has come since the frame is painted first.
  if (lastMove > frame) return book();
  const waiting = [...jobs.keys()];
  const inSight = waiting.filter(isOnScreen);
  const untilRest = lastMove + REST_MS - performance.now();
  const cost = inSight.reduce((sum, element) => sum + (costs.get(element) ?? 0), 0);
  if (untilRest > 0 && (!inSight.length || cost > SPARE_MS)) {
    rest = setTimeout(book, untilRest);
    return;
  }
  try {
    run(inSight.length ? inSight : waiting, performance.now() + SLICE_MS);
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

/** Runs every job now, and those that they queue. */
export function catchUp(): void {
  run(jobs.keys());
}

if (!import.meta.env.SSR) addEventListener('beforeprint', catchUp);
