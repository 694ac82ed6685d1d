import type { Clock } from "@portwise/ports";
import { runner } from "./runs.js";
import {
  type ClockControls,
  refuseArgument,
  type SimulatedClockOptions,
  startOf,
  VirtualTime,
} from "./virtual-time.js";

/** The length of a frame, and the time at which the clock starts. */
export interface FrameClockOptions extends SimulatedClockOptions {
  /** The length of a frame, such as `1000 / 60`. */
  frameMs: number;
}

/** A simulated clock that `step` moves on by whole frames, as `frameClock` makes it. */
export interface FrameClock extends Clock {
  /** Moves on by whole frames, one by default. A timer fires in the first frame that reaches its deadline. */
  step(frames?: number): Promise<void>;
  /** Lets a test make the wall clock jump. */
  readonly simulate: ClockControls;
}

// In frames. Sums of 1000 / 60 are inexact, and a deadline just past a frame for that reason must not wait for the next.
const roundingError = 1e-7;

/**
 * A clock that moves in whole frames, for games and simulations.
 *
 * @example
 * ```ts
 * import { frameClock } from "@portwise/adapter-memory";
 *
 * const clock = frameClock({ frameMs: 1000 / 60 });
 * clock.after(500, () => console.log("The door opens."));
 * await clock.step(60); // one second
 * ```
 */
export function frameClock(options: FrameClockOptions): FrameClock {
  const time = new VirtualTime(startOf(options, "frameClock"));
  const frameMs = options?.frameMs;
  if (!Number.isFinite(frameMs) || frameMs <= 0) {
    refuseArgument("frameClock", "frameMs must be a number of milliseconds above zero.");
  }
  const run = runner(time);
  const instantOf = (deadline: number): number => Math.ceil(deadline / frameMs - roundingError) * frameMs;
  return {
    ...time.clock,
    async step(frames = 1) {
      if (!Number.isSafeInteger(frames) || frames < 0) refuseArgument("step", "Give a whole number of frames.");
      const target = (): number => (Math.round(time.elapsed / frameMs) + frames) * frameMs;
      await run({ operation: "step", target, instantOf });
    },
    simulate: time.controls,
  };
}
