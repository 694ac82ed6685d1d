import { createTasks, type Tasks } from "@portwise/ports";

/** How long checkpoints pass at once before one gives timers and I/O a turn. */
const sliceMs = 10;
// workerd's clock stands still while code runs, so a count backs it up.
const sliceCheckpoints = 10_000;

/**
 * Tasks on the runtime's own event loop.
 *
 * @example
 * ```ts
 * import { systemTasks } from "@portwise/adapter-system";
 *
 * const tasks = systemTasks();
 * const doubled = await tasks.map([1, 2, 3], async (item) => item * 2, { concurrency: 2 }); // [2, 4, 6]
 * await tasks.close();
 * ```
 */
export function systemTasks(): Tasks {
  let sliceEnd = 0;
  let passed = 0;
  let turn: Promise<void> | undefined;

  function startSlice(): void {
    sliceEnd = performance.now() + sliceMs;
    passed = 0;
    turn = undefined;
  }

  return createTasks({
    admit({ operation }) {
      if (operation !== "checkpoint" || (++passed < sliceCheckpoints && performance.now() < sliceEnd))
        return Promise.resolve();
      turn ??= new Promise((resolve) => setTimeout(resolve, 0)).then(startSlice);
      return turn;
    },
  });
}
