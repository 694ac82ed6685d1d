import { onAbort } from "./abort.js";
import { invalid, kindOf } from "./options.js";

interface Pending {
  readonly resolve: () => void;
  readonly reject: (reason: unknown) => void;
}

/** A node of the queue. It is a linked list, so that joining and leaving cost the same however long it is. */
interface Waiter {
  /** Unset once the waiter has aborted. */
  pending: Pending | undefined;
  next: Waiter | undefined;
}

function leaveOnAbort(waiter: Waiter, { resolve, reject }: Pending, signal: AbortSignal): void {
  const stopWatching = onAbort(signal, () => {
    waiter.pending = undefined;
    reject(signal.reason);
  });
  waiter.pending = {
    resolve() {
      stopWatching();
      resolve();
    },
    reject(reason) {
      stopWatching();
      reject(reason);
    },
  };
}

/**
 * Limits how much work a driver has in flight, such as requests or open files. Waiters are served in the order in
 * which they came. One whose signal aborts leaves the queue, and rejects with the signal's reason.
 *
 * @example
 * ```ts
 * import { memoryStorage } from "@portwise/adapter-memory";
 * import { Semaphore } from "@portwise/ports";
 *
 * const storage = memoryStorage();
 * const twoAtOnce = new Semaphore(2);
 * await Promise.all(["a", "b", "c"].map((key) => twoAtOnce.run(() => storage.put(key, "hello"))));
 * ```
 */
export class Semaphore {
  #free: number;
  #first: Waiter | undefined;
  #last: Waiter | undefined;

  /** `permits` is a whole number from 1 up, or `Infinity`. */
  constructor(permits: number) {
    if (!(permits >= 1 && (Number.isInteger(permits) || permits === Infinity))) {
      throw invalid("Semaphore", undefined, `The permits must be a whole number from 1 up, not ${kindOf(permits)}.`);
    }
    this.#free = permits;
  }

  /** Waits for a permit, and holds it until `work` has settled. An abort ends the wait, but not the work. */
  async run<T>(work: () => T | Promise<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    if (!this.tryAcquire()) await this.acquire(signal);
    try {
      return await work();
    } finally {
      this.release();
    }
  }

  /** Takes a permit if one is free now. After `true`, call `release` once. */
  tryAcquire(): boolean {
    if (this.#free === 0) return false;
    this.#free--;
    return true;
  }

  /** Waits for a permit. Once it has resolved, call `release` once. */
  acquire(signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      if (this.tryAcquire()) return resolve();
      const waiter: Waiter = { pending: { resolve, reject }, next: undefined };
      if (signal) leaveOnAbort(waiter, { resolve, reject }, signal);
      if (this.#last) this.#last.next = waiter;
      else this.#first = waiter;
      this.#last = waiter;
    });
  }

  /** Gives a permit back, or hands it to the next waiter. */
  release(): void {
    const next = this.#dequeue();
    if (next) next.resolve();
    else this.#free++;
  }

  /** Rejects everyone who is waiting now, as when the backend is known to be down. Holders keep their permits. */
  rejectWaiting(reason: unknown): void {
    for (let next = this.#dequeue(); next; next = this.#dequeue()) next.reject(reason);
  }

  #dequeue(): Pending | undefined {
    while (this.#first) {
      const { pending, next } = this.#first;
      this.#first = next;
      if (!next) this.#last = undefined;
      if (pending) return pending;
    }
    return undefined;
  }
}
