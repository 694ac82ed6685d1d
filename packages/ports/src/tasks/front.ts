import { callError } from "../errors.js";
import { callingTasks } from "./calling-task.js";
import type { TasksDriver } from "./driver.js";
import { Runtime } from "./runtime.js";
import type { TaskNode } from "./task-node.js";
import type { Tasks } from "./tasks.js";

/**
 * Makes `Tasks` of a driver, which only decides when a task goes on.
 *
 * @example
 * ```ts
 * import { createTasks } from "@portwise/ports";
 *
 * // Lets the event loop take a turn before each step of a task.
 * const tasks = createTasks({ admit: () => new Promise((resolve) => setTimeout(resolve)) });
 * console.log(await tasks.group("sum", () => 1 + 2));
 * ```
 */
export function createTasks(driver: TasksDriver): Tasks {
  const runtime = new Runtime(driver);
  const closers = new Set<TaskNode>();
  let hasReported = false;
  let closing: Promise<void> | undefined;

  async function finish(): Promise<void> {
    for (const task of runtime.root.children) await task.done;
    const failures = Array.from(runtime.unjoined, (task) => task.failure?.error);
    await driver.close?.().catch((error: unknown) => failures.push(error));
    if (failures.length > 1)
      throw new AggregateError(failures, `${failures.length} tasks failed and were never joined.`);
    if (failures.length > 0) throw failures[0];
  }

  /** Waiting for the caller would never end, and nor would waiting for another task that is closing too. */
  async function closeFromInside(calling: Set<TaskNode>): Promise<void> {
    for (const task of calling) closers.add(task);
    const others = [...calling].flatMap(({ children }) => [...children].filter((task) => !closers.has(task)));
    for (const task of others) await task.done;
  }

  function close(): Promise<void> {
    const calling = callingTasks(runtime.root);
    runtime.root.cancel(callError("closed", "task", undefined, { detail: "Its port was closed." }));
    closing ??= finish();
    const quietly = closing.catch(() => {});
    if (calling.size > 0) return closeFromInside(calling);
    if (hasReported) return quietly;
    hasReported = true;
    return closing;
  }

  return { ...runtime.starter(runtime.root), close, [Symbol.asyncDispose]: close };
}
