import { onAbort } from "@portwise/ports";

interface Waiter {
  /** Unset once the waiter has given up. */
  admit: (() => void) | undefined;
  next: Waiter | undefined;
}

/** Lets a fixed number of callers in at a time, in order of arrival. */
export class Gate {
  #free: number;
  #first: Waiter | undefined;
  #last: Waiter | undefined;

  constructor(places: number) {
    this.#free = places;
  }

  /** Takes a place, or gives a promise of one. Whoever gets a place must `leave`. */
  enter(signal?: AbortSignal): Promise<void> | undefined {
    signal?.throwIfAborted();
    if (this.#free > 0) {
      this.#free--;
      return undefined;
    }
    return new Promise((resolve, reject) => {
      const quit = (): void => {
        waiter.admit = undefined;
        reject(signal?.reason);
      };
      const admit = (): void => {
        stopWatching();
        resolve();
      };
      const waiter: Waiter = { admit, next: undefined };
      const stopWatching = onAbort(signal, quit);
      if (this.#last) this.#last.next = waiter;
      else this.#first = waiter;
      this.#last = waiter;
    });
  }

  leave(): void {
    while (this.#first) {
      const { admit, next } = this.#first;
      this.#first = next;
      if (!next) this.#last = undefined;
      if (admit) return admit();
    }
    this.#free++;
  }

  async through<T>(signal: AbortSignal | undefined, work: () => Promise<T>): Promise<T> {
    await this.enter(signal);
    try {
      return await work();
    } finally {
      this.leave();
    }
  }
}
