import type { DriverCall } from "../calls/options.js";

/** The same object for a task's whole life. Names need not be unique. */
export interface TaskIdentity {
  readonly name: string;
}

export interface TaskStep extends DriverCall<"spawn" | "checkpoint" | "lock"> {
  readonly task: TaskIdentity;
  /** The name of the task, the checkpoint or the mutex. */
  readonly name: string;
}

/** Decides when tasks go on. `createTasks` adds groups, cancelling, mutexes and finding deadlocks. */
export interface TasksDriver {
  /**
   * Resolves when a task may start, pass a checkpoint or queue for a mutex. A rejection fails that step.
   * A loop of checkpoints must not keep timers and I/O from running.
   */
  admit(step: TaskStep): Promise<void>;
  /** Is told what a task now waits for, in words, or `undefined` when it runs again. */
  waiting?(task: TaskIdentity, what: string | undefined): void;
  ended?(task: TaskIdentity): void;
  /** Called once, when every task has ended. */
  close?(): Promise<void>;
}
