import { abortable } from "./abort.js";

interface Waiter {
  next: Waiter | undefined;
  /** Unset once the waiter has given up. */
  settle: { resolve(): void; reject(reason: unknown): void } | undefined;
}

/**
 * Lets a number of requests through at once, in order. Waiting here, and not in the SDK's socket pool, means
 * that a request is signed and timed only from when it can be sent.
 */
export class Gate {
  #free: number;
  #first: Waiter | undefined;
  #last: Waiter | undefined;

  constructor(places: number) {
    this.#free = places;
  }

  /** Gives a promise only if there is a wait. */
  enter(signal: AbortSignal | undefined): Promise<void> | undefined {
    if (this.#free > 0) {
      this.#free--;
      return undefined;
    }
    return abortable(signal, (resolve, reject) => {
      const waiter: Waiter = { next: undefined, settle: { resolve, reject } };
      if (this.#last) this.#last.next = waiter;
      else this.#first = waiter;
      this.#last = waiter;
      return () => {
        waiter.settle = undefined;
      };
    });
  }

  leave(): void {
    const next = this.#take();
    if (next) next.resolve();
    else this.#free++;
  }

  turnAway(reason: unknown): void {
    for (let next = this.#take(); next; next = this.#take()) next.reject(reason);
  }

  #take(): Waiter["settle"] {
    while (this.#first) {
      const { next, settle } = this.#first;
      this.#first = next;
      if (!next) this.#last = undefined;
      if (settle) return settle;
    }
    return undefined;
  }
}
