import { callError } from "../errors.js";
import type { TasksDriver } from "./driver.js";
import { Runtime } from "./runtime.js";
import type { Tasks } from "./tasks.js";

/** Makes `Tasks` of a driver, which only decides when a task goes on. */
export function createTasks(driver: TasksDriver): Tasks {
  const runtime = new Runtime(driver);
  let closing: Promise<void> | undefined;

  async function finish(): Promise<void> {
    runtime.root.cancel(callError("closed", "task", undefined, { detail: "Its port was closed." }));
    for (const task of runtime.root.children) await task.done;
    const failures = Array.from(runtime.unjoined, (task) => task.failure?.error);
    await driver.close?.().catch((error: unknown) => failures.push(error));
    if (failures.length > 1)
      throw new AggregateError(failures, `${failures.length} tasks failed and were never joined.`);
    if (failures.length > 0) throw failures[0];
  }

  function close(): Promise<void> {
    if (closing) return closing.catch(() => {});
    closing = finish();
    return closing;
  }

  return { ...runtime.starter(runtime.root), close, [Symbol.asyncDispose]: close };
}
