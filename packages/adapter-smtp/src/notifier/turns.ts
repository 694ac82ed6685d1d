import { onAbort } from "@portwise/ports";

/** Lets a limited number of tasks run at once, in the order in which they came. */
export class Turns {
  readonly #waiting = new Set<() => void>();
  /** Kept, since a new iterator would step over the gap of each waiter that has left. It is never run to its end. */
  readonly #cursor = this.#waiting.values();
  #free: number;

  constructor(limit: number) {
    this.#free = limit;
  }

  /** An abort while waiting rejects with its reason, and the task never starts. */
  async run(signal: AbortSignal | undefined, task: () => Promise<void>): Promise<void> {
    if (this.#free > 0) this.#free--;
    else await this.#wait(signal);
    try {
      await task();
    } finally {
      const next = this.#waiting.size > 0 ? this.#cursor.next().value : undefined;
      if (next) next();
      else this.#free++;
    }
  }

  #wait(signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const leave = (): void => {
        this.#waiting.delete(leave);
        stopWatching();
        resolve();
      };
      const abort = (): void => {
        reject(signal?.reason);
        leave();
      };
      this.#waiting.add(leave);
      const stopWatching = onAbort(signal, abort);
    });
  }
}
