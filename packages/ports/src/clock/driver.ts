/** A clock's timers, as its driver sees them. The object is live, and the same for the clock's whole life. */
export interface PendingTimers {
  /** How many timers are waiting. */
  readonly size: number;
  /** The earliest deadline on `monotonic()`, or `Infinity` if no timer will ever be due. */
  readonly nextDeadline: number;
  /** Whether any of them should keep a process alive. */
  readonly keepAlive: boolean;
  /**
   * Fires the earliest timer if it is due, and says whether it was. Throws what its callback throws. A simulated
   * clock may pass `dueBy`, to count a deadline that is ahead of `monotonic()` only by a rounding error as due.
   */
  fireNext(dueBy?: number): boolean;
}

/** A source of time. `createClock` adds argument checks, ordering, repeating, cancelling and aborts. */
export interface ClockDriver {
  /** Milliseconds since the epoch. */
  now(): number;
  /** Milliseconds that never go back. */
  monotonic(): number;
  /**
   * Called after a timer is set or cancelled. See to it that `fireNext` is called once for each timer that
   * falls due: never from inside this call, and each time in a task of its own, so that promises settle between.
   */
  schedule(timers: PendingTimers): void;
}
