import { folded, parentOf } from "./paths.js";

interface Queue {
  /** The last turn that has the path to itself. */
  owner: Promise<void> | undefined;
  /** The turns on paths below it that have come since. */
  below: Set<Promise<void>>;
  turns: number;
}

const maxInFlight = 32;

/** Orders changes to one path, or to a path and its ancestors, as they came. All others run side by side. */
export class Turns {
  readonly #queues = new Map<string, Queue>();
  #running = 0;
  #waiting: (() => void)[] = [];
  #next: (() => void)[] = [];

  async on<T>(paths: readonly string[], work: () => Promise<T>): Promise<T> {
    const owned = new Map<string, boolean>();
    for (const path of paths.map(folded)) {
      owned.set(path, true);
      for (let above = parentOf(path); !owned.has(above); above = parentOf(above)) owned.set(above, false);
    }
    let finish = (): void => {};
    const turn = new Promise<void>((resolve) => {
      finish = resolve;
    });
    // All places are taken in one step, so two turns can never wait for each other.
    const earlier: Promise<void>[] = [];
    for (const [path, owns] of owned) {
      const queue = this.#queues.get(path) ?? { owner: undefined, below: new Set(), turns: 0 };
      this.#queues.set(path, queue);
      queue.turns++;
      if (queue.owner) earlier.push(queue.owner);
      if (owns) {
        for (const each of queue.below) earlier.push(each);
        queue.below.clear();
        queue.owner = turn;
      } else queue.below.add(turn);
    }
    try {
      for (const each of earlier) await each;
      return await this.limited(work);
    } finally {
      for (const path of owned.keys()) {
        const queue = this.#queues.get(path) as Queue;
        queue.below.delete(turn);
        if (--queue.turns === 0) this.#queues.delete(path);
      }
      finish();
    }
  }

  /** Bounds the calls in flight, and with them open files and connections. */
  async limited<T>(work: () => Promise<T>): Promise<T> {
    if (this.#running < maxInFlight) this.#running++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await work();
    } finally {
      if (this.#next.length === 0) this.#next = this.#waiting.splice(0).reverse();
      const wake = this.#next.pop();
      if (wake) wake();
      else this.#running--;
    }
  }
}
