import { onAbort } from "../calls/abort.js";
import type { TaskNode } from "./task-node.js";

interface Held {
  holder: TaskNode;
  readonly queue: Set<() => void>;
  /** Kept, since a new iterator would step over the gap of each waiter that has left. */
  cursor?: Iterator<() => void, undefined>;
}

/** Mutexes by name. One exists only while it is held. */
export class Mutexes {
  readonly #held = new Map<string, Held>();

  holderOf(name: string): TaskNode | undefined {
    return this.#held.get(name)?.holder;
  }

  tryAcquire(name: string, task: TaskNode): boolean {
    if (this.#held.has(name)) return false;
    this.#held.set(name, { holder: task, queue: new Set() });
    task.claims++;
    return true;
  }

  /** Queues for a mutex that is held. None of the signals is aborted yet. */
  queueFor(name: string, task: TaskNode, signals: readonly AbortSignal[]): Promise<void> {
    const held = this.#held.get(name) as Held;
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        held.queue.delete(take);
        for (const stop of stops) stop();
      };
      const take = (): void => {
        leave();
        held.holder = task;
        task.claims++;
        resolve();
      };
      const stops = signals.map((signal) =>
        onAbort(signal, () => {
          leave();
          reject(signal.reason);
        }),
      );
      held.queue.add(take);
    });
  }

  release(name: string): void {
    const held = this.#held.get(name) as Held;
    held.holder.claims--;
    held.cursor ??= held.queue.values();
    const next = held.cursor.next().value;
    if (next) next();
    else this.#held.delete(name);
  }
}
