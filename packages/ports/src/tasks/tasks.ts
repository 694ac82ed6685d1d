import type { CallOptions } from "../calls/options.js";

/** The function that a task runs. Its argument has the task's signal, and can start child tasks. */
export type TaskWork<T> = (task: TaskContext) => T | PromiseLike<T>;

/** A task that was spawned. */
export interface Task<T> {
  /** What it was called when it was started. Errors and traces show it. */
  readonly name: string;
  /** Its result, once it and all of its children have ended. The signal ends only this wait. */
  join(options?: CallOptions): Promise<T>;
  /** Aborts its signal and its children's, by default with `cancelled`. It then fails with that reason when it ends. */
  cancel(reason?: unknown): void;
}

/** How many items `map` works on at once, and what their tasks are called. */
export interface TaskMapOptions extends CallOptions {
  /** The most items in flight at once. */
  concurrency: number;
  /** Each item's task is named `name[index]`. Default: "map". */
  name?: string;
}

/** The ways to start tasks. A task never starts synchronously, and an aborted signal cancels it. */
export interface TaskStarter {
  /** Starts a task. Inside another task it is a child, and its failure fails that whole group. */
  spawn<T>(name: string, work: TaskWork<T>, options?: CallOptions): Task<T>;
  /**
   * Runs a task, and waits for it and all that it spawns. The first failure among them cancels the rest,
   * and comes back as it is when all have ended.
   */
  group<T>(name: string, work: TaskWork<T>, options?: CallOptions): Promise<T>;
  /** A group with a task for each item, a few at a time. Items are taken lazily, and results keep their order. */
  map<Item, T>(
    items: Iterable<Item> | AsyncIterable<Item>,
    work: (item: Item, task: TaskContext, index: number) => T | PromiseLike<T>,
    options: TaskMapOptions,
  ): Promise<T[]>;
}

/**
 * A running task's own view. Because waits go through it, a wait that could never end is known at once: it
 * fails with `conflict`, naming who waits for whom. Each call here rejects once the task is cancelled.
 */
export interface TaskContext extends TaskStarter {
  /** What this task was called when it was started. */
  readonly name: string;
  /** Aborts when the task is cancelled. Hand it to other ports. */
  readonly signal: AbortSignal;
  /** Waits for another task. */
  join<T>(task: Task<T>): Promise<T>;
  /**
   * Runs `work` while holding the mutex of this name, which waiters get in turn. Asking for one that this
   * task holds is a deadlock, so give concurrent work tasks of its own.
   */
  lock<T>(mutex: string, work: () => T | PromiseLike<T>, options?: CallOptions): Promise<T>;
  /** A named point at which other work may run, a cancelled task stops, and a test can force an order. */
  checkpoint(name: string): Promise<void>;
}

/** Concurrency within one process. */
export interface Tasks extends TaskStarter, AsyncDisposable {
  /**
   * Cancels all tasks with `closed`, and waits for them to end. If a task failed and was never joined, the
   * first call rejects with that failure, or with an `AggregateError` of several.
   * Inside one of its own tasks, it waits for the other tasks only, and leaves failures to a later call.
   */
  close(): Promise<void>;
}
