import type { Clock } from "@portwise/ports";
import { createNextTick } from "./next-tick.js";
import { type ClockControls, type SimulatedClockOptions, startOf, VirtualTime } from "./virtual-time.js";

/** A simulated clock that skips ahead to each timer by itself, as `eventClock` makes it. */
export interface EventClock extends Clock {
  /** Lets a test make the wall clock jump. */
  readonly simulate: ClockControls;
}

/**
 * A clock that jumps to the next timer whenever no promise is ready to run. It does not wait for real I/O.
 * A callback's exception is uncaught, as one from `setTimeout` is.
 *
 * @example
 * ```ts
 * import { eventClock } from "@portwise/adapter-memory";
 *
 * const clock = eventClock();
 * await clock.sleep(24 * 3_600_000); // takes no real time
 * console.log(clock.now()); // 86400000
 * ```
 */
export function eventClock(options?: SimulatedClockOptions): EventClock {
  const time = new VirtualTime(startOf(options, "eventClock"), awaitIdle);
  const nextTick = createNextTick();
  let waiting = false;

  function awaitIdle(): void {
    if (waiting || time.nextDeadline === Infinity) return;
    waiting = true;
    nextTick(jump);
  }

  function jump(): void {
    try {
      time.fireNext();
    } finally {
      waiting = false;
      awaitIdle();
    }
  }

  return { ...time.clock, simulate: time.controls };
}
