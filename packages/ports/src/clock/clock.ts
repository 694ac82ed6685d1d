import type { CallOptions } from "../calls/options.js";

export interface Timer extends Disposable {
  /** Stops the timer. Works from inside a callback, and more than once. */
  cancel(): void;
}

/**
 * Time, and timers on it. A timer never fires early on `monotonic()`, and never synchronously. Timers fire
 * by deadline, ties in creation order. A negative delay means zero, and `NaN` is `invalid-argument`.
 */
export interface Clock {
  /** Milliseconds since the epoch. Can jump either way. */
  now(): number;
  /** Milliseconds from an arbitrary origin. Never goes back; timers run on it. */
  monotonic(): number;
  sleep(ms: number, options?: CallOptions): Promise<void>;
  after(ms: number, callback: () => void): Timer;
  /** Does not drift, and does not fire a burst to catch up after a stall. */
  every(ms: number, callback: () => void): Timer;
  /** Aborts with a `TimeoutError`, as the web's does. Does not keep a process alive. */
  timeout(ms: number): AbortSignal;
}
