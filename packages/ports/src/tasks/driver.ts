import type { DriverCall } from "../calls/options.js";

/** Stands for a task in a driver's calls. It is the same object for the task's whole life. */
export interface TaskIdentity {
  /** What the task was called when it was started. Two tasks may have the same name. */
  readonly name: string;
}

/** A point at which a task asks the driver for leave to go on. */
export interface TaskStep extends DriverCall<"spawn" | "checkpoint" | "lock"> {
  /** The task that is asking. */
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
  /** Is told when a task has finished, however it ended. */
  ended?(task: TaskIdentity): void;
  /** Called once, when every task has ended. */
  close?(): Promise<void>;
}
