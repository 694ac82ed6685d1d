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

interface Job {
  readonly paths: readonly string[];
  /** Set once it has joined its queues. */
  leave: (() => void) | undefined;
}

/** Runs changes to one path, or to a path and its ancestors, in the order that they came. Others run side by side. */
export class KeyedQueue {
  readonly #queues = new Map<string, Queue>();
  readonly #inFlight: Semaphore;
  /** A job that has no other to mind. It joins its queues only if another comes before it ends. */
  #alone: Job | undefined;

  constructor(inFlight: Semaphore) {
    this.#inFlight = inFlight;
  }

  async on<T>(paths: readonly string[], work: () => Promise<T>): Promise<T> {
    const job: Job = { paths, leave: undefined };
    if (this.#alone) void this.#join(this.#alone);
    this.#alone = this.#queues.size === 0 ? job : undefined;
    if (!this.#alone) for (const earlier of this.#join(job)) await earlier;
    try {
      return await this.#inFlight.run(work);
    } finally {
      if (job.leave) job.leave();
      else this.#alone = undefined;
    }
  }

  /** Gives the jobs to wait for. A job joins all of its queues in one step, so two can never wait for each other. */
  #join(job: Job): Promise<void>[] {
    const owned = job.paths.map((path) => this.#queueOf(folded(path)));
    const joined = withAncestors(owned);
    const ended = new Promise<void>((resolve) => {
      job.leave = () => {
        for (const queue of joined) {
          if (--queue.jobs === 0) this.#queues.delete(queue.path);
          else queue.below?.delete(ended);
        }
        resolve();
      };
    });
    const earlier: Promise<void>[] = [];
    for (const queue of joined) {
      queue.jobs++;
      if (queue.owner) earlier.push(queue.owner);
      if (owned.includes(queue)) {
        for (const each of queue.below ?? []) earlier.push(each);
        queue.below = undefined;
        queue.owner = ended;
      } else (queue.below ??= new Set()).add(ended);
    }
    return earlier;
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
