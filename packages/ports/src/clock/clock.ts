import type { CallOptions } from "../calls/options.js";

/** What `clock.after` and `clock.every` return. Cancel it, or dispose of it, to stop the callback. */
export interface Timer extends Disposable {
  /** Stops the timer. Works from inside a callback, and more than once. */
  cancel(): void;
}

/**
 * Time, and timers on it. A timer never fires early on `monotonic()`, and never synchronously. Timers fire
 * by deadline, ties in creation order, and promise chains settle between one and the next.
 *
 * A delay may be of any length: a negative one means zero, and `Infinity` never ends. `NaN`, or anything but
 * a number, is `invalid-argument`, which `sleep` rejects with and the other methods throw.
 */
export interface Clock {
  /** Milliseconds since the epoch. Can jump either way. */
  now(): number;
  /** Milliseconds from an arbitrary origin. Never goes back; timers run on it. */
  monotonic(): number;
  /** Resolves after `ms`. An abort rejects with the signal's reason, and leaves no timer behind. */
  sleep(ms: number, options?: CallOptions): Promise<void>;
  /** Calls back once, after `ms`. With `keepAlive: false`, the timer does not keep a process alive. */
  after(ms: number, callback: () => void, options?: { keepAlive?: boolean }): Timer;
  /**
   * Fires at whole periods from now, so it does not drift. Ticks missed in a stall become one late tick,
   * never a burst. A period under 1 ms means 1 ms.
   */
  every(ms: number, callback: () => void): Timer;
  /** A signal that aborts after `ms` with a `TimeoutError`, like `AbortSignal.timeout`. It keeps no process alive. */
  timeout(ms: number): AbortSignal;
}
