import { type Clock, callError, createClock, type PendingTimers } from "@portwise/ports";

/** Says at what time a manual, frame or event clock starts. */
export interface SimulatedClockOptions {
  /** What `now()` gives at first, in milliseconds since the epoch. Default 0. */
  start?: number;
}

/** What a test can do to a simulated clock, under its `simulate`. */
export interface ClockControls {
  /** Moves `now()` by this much, either way, as setting a computer's clock does. No timer moves. */
  wallClockJump(ms: number): void;
}

export function refuseArgument(operation: string, detail: string): never {
  throw callError("invalid-argument", operation, undefined, { detail });
}

export function startOf(options: SimulatedClockOptions | undefined, factory: string): number {
  if (options === undefined) return 0;
  if (typeof options !== "object" || options === null) refuseArgument(factory, "The options must be an object.");
  const { start = 0 } = options;
  if (!Number.isFinite(start)) refuseArgument(factory, "start must be a number of milliseconds since the epoch.");
  return start;
}

/** A clock whose time stands still until its owner moves it. Each simulated clock is one way of doing so. */
export class VirtualTime {
  readonly clock: Clock;
  readonly controls: ClockControls;
  #elapsed = 0;
  #timers: PendingTimers | undefined;

  /** `onChange` is called after a timer is set or cancelled. */
  constructor(start: number, onChange?: () => void) {
    let origin = start;
    this.clock = createClock({
      now: () => origin + this.#elapsed,
      monotonic: () => this.#elapsed,
      schedule: (timers) => {
        this.#timers = timers;
        onChange?.();
      },
    });
    this.controls = {
      wallClockJump(ms) {
        if (!Number.isFinite(ms)) refuseArgument("simulate.wallClockJump", "Give a finite number of milliseconds.");
        origin += ms;
      },
    };
  }

  get elapsed(): number {
    return this.#elapsed;
  }

  get pending(): number {
    return this.#timers?.size ?? 0;
  }

  /** `Infinity` if no timer will ever be due. */
  get nextDeadline(): number {
    return this.#timers?.nextDeadline ?? Infinity;
  }

  /** Never goes back, and fires nothing. */
  moveTo(elapsed: number): void {
    if (elapsed > this.#elapsed) this.#elapsed = elapsed;
  }

  /** Moves to the earliest timer, or to `instant` if given, and fires that timer. Throws what its callback throws. */
  fireNext(instant?: number): void {
    const deadline = this.nextDeadline;
    if (deadline === Infinity) return;
    this.moveTo(instant ?? deadline);
    this.#timers?.fireNext(deadline);
  }
}
