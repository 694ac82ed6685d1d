import { type Clock, Semaphore } from "@portwise/ports";

/** No more is prefetched than would be delivered in this time, so a slow notifier gets no prefetching at all. */
const prefetchMs = 50;

/** Limits the deliveries under way, and times them to tell how many messages are worth leasing ahead. */
export class DeliverySlots {
  /** The messages that keep a slot only until their delete ends. The next ones are leased beside those deletes. */
  readonly completing: Set<string> = new Set();
  readonly #clock: Clock;
  readonly #count: number;
  readonly #semaphore: Semaphore;
  /** A moving average of how long a delivery takes. */
  #averageMs = Infinity;
  #closed = false;

  constructor(clock: Clock, count: number) {
    this.#clock = clock;
    this.#count = count;
    this.#semaphore = new Semaphore(count);
  }

  get prefetch(): number {
    return Math.floor(prefetchMs / this.#averageMs) * this.#count;
  }

  /** Waits for a slot. Gives `false` if the wait was called off. */
  async acquire(): Promise<boolean> {
    return this.#semaphore.tryAcquire() || (!this.#closed && this.#wait());
  }

  release(): void {
    this.#semaphore.release();
  }

  async timed(deliver: () => Promise<void>): Promise<void> {
    const began = this.#clock.monotonic();
    try {
      await deliver();
    } finally {
      const tookMs = this.#clock.monotonic() - began;
      this.#averageMs = this.#averageMs === Infinity ? tookMs : this.#averageMs * 0.9 + tookMs * 0.1;
    }
  }

  /** Calls off every wait, and stops leasing ahead until a delivery has been quick again. */
  cancelWaiting(): void {
    this.#averageMs = Infinity;
    this.completing.clear();
    this.#semaphore.rejectWaiting(undefined);
  }

  close(): void {
    this.#closed = true;
    this.cancelWaiting();
  }

  #wait(): Promise<boolean> {
    return this.#semaphore.acquire().then(
      () => true,
      () => false,
    );
  }
}
