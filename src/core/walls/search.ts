const PRECISION = 1e-10;
const MOST_STEPS = 200;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * The last argument at which `excess` is not yet positive, given that it is at `high` and is not at
 * `low`. False position with the Illinois rule; it bisects while the excess at `high` is infinite.
 */
export function lastBefore(excess: (at: number) => number, low: number, high: number): number {
  let [under, over] = [excess(low), excess(high)];
  let moved = 0;
  for (let count = 0; count < MOST_STEPS && high - low > PRECISION * high; count++) {
    const margin = (PRECISION * high) / 4;
    // Every fourth step halves the bracket, so a jump in `excess` cannot stall the search.
    const share = over === Infinity || count % 4 === 3 ? 0.5 : under / (under - over);
    const at = Math.min(high - margin, Math.max(low + margin, low + share * (high - low)));
    const value = excess(at);
    if (value > 0) {
      if (moved > 0) under /= 2;
      [high, over, moved] = [at, value, 1];
    } else {
      if (moved < 0) over /= 2;
      [low, under, moved] = [at, value, -1];
    }
  }
  return low;
}

/** Where `value` is greatest between two arguments, by golden section, which a kink does not upset. */
export function summit(value: (at: number) => number, low: number, high: number): number {
  let [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
  let [atLeft, atRight] = [value(left), value(right)];
  for (let count = 0; count < 32; count++) {
    if (atLeft < atRight) {
      [low, left, atLeft] = [left, right, atRight];
      right = low + GOLDEN * (high - low);
      atRight = value(right);
    } else {
      [high, right, atRight] = [right, left, atLeft];
      left = high - GOLDEN * (high - low);
      atLeft = value(left);
    }
  }
  return atLeft < atRight ? right : left;
}
