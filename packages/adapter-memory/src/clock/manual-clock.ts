import type { Clock } from "@portwise/ports";
import { defaultLoopLimit, runner } from "./runs.js";
import {
  type ClockControls,
  refuseArgument,
  type SimulatedClockOptions,
  startOf,
  VirtualTime,
} from "./virtual-time.js";

/** A simulated clock that stands still until a test moves it, as `manualClock` makes it. */
export interface ManualClock extends Clock {
  /**
   * Moves time on, firing each timer at its own deadline and letting promises settle in between. Calls made
   * together run one after another. If a callback throws, time still moves on, and this rejects with its error.
   */
  advance(ms: number): Promise<void>;
  /** Advances to the last timer. Fails with `too-large` after `limit` new timers (default 200,000): an endless loop. */
  runUntilIdle(options?: { limit?: number }): Promise<void>;
  /** How many timers, sleeps and timeouts are waiting. */
  pendingTimers(): number;
  /** Lets a test make the wall clock jump. */
  readonly simulate: ClockControls;
}

/**
 * A clock that moves when it is told to.
 *
 * @example
 * ```ts
 * import { manualClock } from "@portwise/adapter-memory";
 *
 * const clock = manualClock({ start: Date.UTC(2030, 0, 1) });
 * let ticks = 0;
 * clock.every(60_000, () => ticks++);
 * await clock.advance(3_600_000);
 * console.log(ticks); // 60
 * ```
 */
export function manualClock(options?: SimulatedClockOptions): ManualClock {
  const time = new VirtualTime(startOf(options, "manualClock"));
  const run = runner(time);
  // What the last sum lost to rounding. Carrying it on keeps many fractional steps from drifting (Kahan summation).
  let carry = 0;

  function timeAfter(ms: number): number {
    const step = ms + carry;
    const target = time.elapsed + step;
    carry = step - (target - time.elapsed);
    return target;
  }

  return {
    ...time.clock,
    async advance(ms) {
      if (!Number.isFinite(ms) || ms < 0) {
        refuseArgument("advance", "Give a finite number of milliseconds from zero. See also runUntilIdle().");
      }
      await run({ operation: "advance", target: () => timeAfter(ms) });
    },
    async runUntilIdle(runOptions) {
      const loopLimit = runOptions?.limit ?? defaultLoopLimit;
      if (!Number.isInteger(loopLimit) || loopLimit < 0)
        refuseArgument("runUntilIdle", "limit must be a whole number.");
      await run({ operation: "runUntilIdle", target: () => Infinity, loopLimit });
    },
    pendingTimers: () => time.pending,
    simulate: time.controls,
  };
}
