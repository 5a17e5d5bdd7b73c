/** A few seconds' work. */
const MAX_STEPS = 2e9;

/** What one call of `odds` may still spend. Work is paid for before it starts. */
export class Budget {
  #left = MAX_STEPS;

  spend(steps: number): void {
    this.#left -= steps;
    if (this.#left >= 0) return;
    throw new RangeError(
      `odds: the work must be at most ${MAX_STEPS} steps; use fewer or smaller dice, entries or rolls`,
    );
  }
}
