import { onAbort } from "../calls/abort.js";
import type { TaskNode } from "./task-node.js";

interface Held {
  holder: TaskNode;
  readonly queue: Set<() => void>;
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
    const [next] = this.#held.get(name)?.queue ?? [];
    if (next) next();
    else this.#held.delete(name);
  }
}
