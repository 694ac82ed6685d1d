import type { Semaphore } from "../calls/semaphore.js";
import { folded, parentOf } from "./paths.js";

/** The jobs that are queued or running on one path. Each is known by a promise that resolves when it ends. */
interface Queue {
  readonly path: string;
  /** That of the directory above, which lasts at least as long. */
  readonly parent: Queue | undefined;
  /** The last job that changes this path itself. */
  owner: Promise<void> | undefined;
  /** The jobs on paths below it that have come since. */
  below: Set<Promise<void>> | undefined;
  jobs: number;
}

/** Runs changes to one path, or to a path and its ancestors, in the order that they came. Others run side by side. */
export class KeyedQueue {
  readonly #queues = new Map<string, Queue>();
  readonly #inFlight: Semaphore;

  constructor(inFlight: Semaphore) {
    this.#inFlight = inFlight;
  }

  async on<T>(paths: readonly string[], work: () => Promise<T>): Promise<T> {
    const owned = paths.map((path) => this.#queueOf(folded(path)));
    const joined = withAncestors(owned);
    let finish = (): void => {};
    const job = new Promise<void>((resolve) => {
      finish = resolve;
    });
    // A job joins all of its queues in one step, so two jobs can never wait for each other.
    const earlier: Promise<void>[] = [];
    for (const queue of joined) {
      queue.jobs++;
      if (queue.owner) earlier.push(queue.owner);
      if (owned.includes(queue)) {
        for (const each of queue.below ?? []) earlier.push(each);
        queue.below = undefined;
        queue.owner = job;
      } else (queue.below ??= new Set()).add(job);
    }
    for (const each of earlier) await each;
    if (!this.#inFlight.tryAcquire()) await this.#inFlight.acquire();
    try {
      return await work();
    } finally {
      this.#inFlight.release();
      for (const queue of joined) {
        if (--queue.jobs === 0) this.#queues.delete(queue.path);
        else queue.below?.delete(job);
      }
      finish();
    }
  }

  #queueOf(path: string): Queue {
    let queue = this.#queues.get(path);
    if (!queue) {
      const parent = path === "/" ? undefined : this.#queueOf(parentOf(path));
      queue = { path, parent, owner: undefined, below: undefined, jobs: 0 };
      this.#queues.set(path, queue);
    }
    return queue;
  }
}

/** Each only once. */
function withAncestors(queues: readonly Queue[]): Queue[] {
  const all: Queue[] = [];
  for (const queue of queues) {
    for (let each: Queue | undefined = queue; each && !all.includes(each); each = each.parent) all.push(each);
  }
  return all;
}
