import { flushSync } from 'svelte';

/*
 * A drawing and its results answer the hand at once. Charts, tables and formulas cost more, so they
 * follow: what is on screen from the next frame on, if the device has the time, and the rest once
 * the hand has stopped.
 */

/** A hand that has been still for this long has stopped. */
const REST_MS = 100;
/** Two steps of a slider or a grip this close together are a drag. */
const DRAG_MS = 250;
/** Jobs give way to the next frame, and the next move, after this long. */
const SLICE_MS = 10;
/** A desktop has this much to spare between two moves, and a cheap phone does not. */
const SPARE_MS = 28;

interface Job {
  readonly work: () => void;
  readonly element?: HTMLElement;
}

const jobs = new Set<Job>();
/** How long each element's last job took. */
const costs = new WeakMap<HTMLElement, number>();
/** When the last move came, and when it had been painted. */
let [lastMove, shownAt] = [0, 0];
/** When a slider or a grip made its last two steps. */
let [stepBefore, lastStep] = [-Infinity, -Infinity];
let working = false;
let booking: number | undefined;
let rest: ReturnType<typeof setTimeout> | undefined;

function isOnScreen({ element }: Job): boolean {
  if (!element) return false;
  // With `display: contents`, only its children have boxes.
  const boxes = element.getClientRects().length ? [element] : [...element.children];
  return boxes.some((box) => {
    const { top, bottom } = box.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  });
}

function drop(job: Job): boolean {
  const queued = jobs.delete(job);
  if (queued) job.element?.removeAttribute('data-pending');
  return queued;
}

function run(queue: Iterable<Job>, until = Infinity): void {
  working = true;
  try {
    for (const job of queue) {
      const start = performance.now();
      if (drop(job)) flushSync(job.work);
      if (job.element) costs.set(job.element, performance.now() - start);
      if (performance.now() > until) break;
    }
  } finally {
    working = false;
  }
}

/** The jobs on screen, if they fit between two moves, going by their last run and by how long the frame took to draw. */
function dueBetweenMoves(drawing: number): Job[] {
  const spare = SPARE_MS - 3 * drawing;
  const inSight = spare > 0 ? [...jobs].filter(isOnScreen) : [];
  const costOf = ({ element }: Job): number => (element && costs.get(element)) ?? Infinity;
  return inSight.reduce((sum, job) => sum + costOf(job), 0) < spare ? inSight : [];
}

function dueAtRest(): Job[] {
  const inSight = [...jobs].filter(isOnScreen);
  return inSight.length ? inSight : [...jobs];
}

function slice(frame: number): void {
  const now = performance.now();
  booking = undefined;
  // A move that has come since the frame is painted first.
  if (lastMove > frame) return book();
  if (lastMove > shownAt) shownAt = now;
  const untilRest = shownAt + REST_MS - now;
  const due = untilRest > 0 ? dueBetweenMoves(now - frame) : dueAtRest();
  if (!due.length) {
    rest = setTimeout(book, untilRest);
    return;
  }
  try {
    run(due, now + SLICE_MS);
  } finally {
    book();
  }
}

function book(): void {
  clearTimeout(rest);
  if (booking || !jobs.size) return;
  booking = requestAnimationFrame(() => setTimeout(slice, 0, performance.now()));
}

/** Says that the hand is still moving, so that the queue goes on waiting. */
export function noteMove(): void {
  if (!working) lastMove = performance.now();
  book();
}

/** For a slider or a grip to call before it changes a value. */
export function noteStep(): void {
  [stepBefore, lastStep] = [lastStep, performance.now()];
}

/** Whether the present changes come from a drag, and not from typing, a click or a single step. */
export function isDragging(): boolean {
  return lastStep - stepBefore < DRAG_MS && performance.now() - lastStep < REST_MS;
}

/** Queues work. The `element` that it brings up to date is `data-pending` until then. Returns a way to cancel. */
export function follow(work: () => void, element?: HTMLElement): () => void {
  const job = { work, element };
  jobs.add(job);
  element?.setAttribute('data-pending', '');
  noteMove();
  return () => drop(job);
}

/** Whether a job is making the present changes, and not the reader. */
export const isFollowing = (): boolean => working;

/** Runs every job now, and those that they queue. */
export function catchUp(): void {
  run(jobs);
}

if (!import.meta.env.SSR) addEventListener('beforeprint', catchUp);
