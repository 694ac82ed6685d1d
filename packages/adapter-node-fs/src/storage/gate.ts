interface Waiter {
  /** Unset once the waiter has given up. */
  admit: (() => void) | undefined;
  next: Waiter | undefined;
}

// Thousands of waiters may share a signal, and Node warns of a leak past ten listeners.
const quitters = new WeakMap<AbortSignal, Set<() => void>>();

function quittersOf(signal: AbortSignal): Set<() => void> {
  const known = quitters.get(signal);
  if (known) return known;
  const all = new Set<() => void>();
  quitters.set(signal, all);
  signal.addEventListener("abort", () => {
    for (const quit of all) quit();
  });
  return all;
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
      const watching = signal && quittersOf(signal);
      const quit = (): void => {
        waiter.admit = undefined;
        reject(signal?.reason);
      };
      const admit = (): void => {
        watching?.delete(quit);
        resolve();
      };
      const waiter: Waiter = { admit, next: undefined };
      watching?.add(quit);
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
