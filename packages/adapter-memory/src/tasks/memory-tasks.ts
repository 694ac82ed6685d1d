import {
  type Clock,
  callError,
  createTasks,
  type TaskContext,
  type TaskIdentity,
  type TaskStep,
  type Tasks,
} from "@portwise/ports";
import { createNextTick } from "../clock/next-tick.js";
import type { SimulationControls } from "../simulation/controls.js";
import { scheduleOf } from "../simulation/scheduling.js";
import { refuseControl, Simulation } from "../simulation/simulation.js";
import { ForcedOrder, labelOf } from "./forced-order.js";

/** Puts a `memoryTasks` on a test's clock. */
export interface MemoryTasksOptions {
  /** Times any latency. Default: real time. */
  clock?: Clock;
}

type Calls = Pick<TaskContext, "spawn" | "checkpoint" | "lock">;

/**
 * What a test can do to a `memoryTasks`, under its `simulate`. A fault's `key` is the name of a task, checkpoint or
 * mutex, or `task:name` for one task's.
 */
export interface TasksControls extends SimulationControls<Calls> {
  /**
   * Makes these checkpoints pass in this order. Each is `task:checkpoint`, or a bare name for any task's. A step
   * lasts until its task reaches another checkpoint, waits or ends. If the order makes no progress for
   * `patienceMs` of real time (default 2,000), the held tasks fail with `conflict`, naming who waits for what.
   * `close` fails if a step was never reached.
   */
  order(steps: readonly string[], options?: { patienceMs?: number }): void;
  /** What each task that has not ended is doing, in words. */
  describe(): string;
}

/** The tasks simulator: the whole port, with a log of checkpoints and controls for a test. */
export interface MemoryTasks extends Tasks {
  /** Every checkpoint passed, as `task:checkpoint`, oldest first. The array is live. */
  readonly steps: readonly string[];
  /** Forces an order of checkpoints, and injects faults and latency. */
  readonly simulate: TasksControls;
}

const checkpointsPerTurn = 4096;

/**
 * Gives what a checkpoint waits for. A simulated clock moves on once promises have settled, and would leave behind a
 * task that waited for the host. So only a busy loop, which would starve the host, waits.
 */
function pacing(): () => Promise<void> | undefined {
  const nextTick = createNextTick();
  let passed = 0;
  let turn: Promise<void> | undefined;
  return () => {
    turn ??= new Promise<void>(nextTick).then(() => {
      passed = 0;
      turn = undefined;
    });
    return ++passed > checkpointsPerTurn ? turn : undefined;
  };
}

/**
 * Tasks whose order a test can force.
 *
 * @example
 * ```ts
 * import { memoryTasks } from "@portwise/adapter-memory";
 *
 * const tasks = memoryTasks();
 * tasks.simulate.order(["b:save", "a:save"]);
 * await Promise.all(["a", "b"].map((name) => tasks.group(name, (task) => task.checkpoint("save"))));
 * console.log(tasks.steps); // ["b:save", "a:save"]
 * await tasks.close();
 * ```
 */
export function memoryTasks(options: MemoryTasksOptions = {}): MemoryTasks {
  const clock = options?.clock;
  if (clock !== undefined && typeof clock?.sleep !== "function") {
    throw callError("invalid-argument", "memoryTasks", undefined, { detail: "clock must be a Clock." });
  }
  const simulation = new Simulation<Calls>({ methods: ["spawn", "checkpoint", "lock"], clock });
  const live = new Map<TaskIdentity, string | undefined>();
  const steps: string[] = [];
  const pace = pacing();
  let order: ForcedOrder | undefined;

  const describe = (): string =>
    Array.from(
      live,
      ([{ name }, what]) =>
        `${JSON.stringify(name)} ${what ? `waits for ${what}` : "is at work, or waits for something else"}`,
    ).join("; ") || "no task is running";

  async function admit(step: TaskStep): Promise<void> {
    const { task, name, operation } = step;
    live.set(task, undefined);
    await simulation.run(
      step,
      { keys: operation === "spawn" ? [name] : [labelOf(step), name], effect: "read" },
      () => {},
    );
    if (operation !== "checkpoint") return;
    live.set(task, `its turn at ${JSON.stringify(name)}`);
    // An explored run takes its own turns.
    if (!scheduleOf(clock)) await pace();
    step.signal?.throwIfAborted();
    await order?.pass(step).finally(() => live.set(task, undefined));
    live.set(task, undefined);
    steps.push(labelOf(step));
  }

  const tasks = createTasks({
    admit,
    waiting(task, what) {
      live.set(task, what);
      if (what) order?.stopped(task);
    },
    ended(task) {
      live.delete(task);
      order?.stopped(task);
    },
    async close() {
      const unfinished = order?.unfinished();
      if (unfinished) throw unfinished;
    },
  });

  const simulate: TasksControls = {
    ...simulation.controls,
    describe,
    order(given, { patienceMs = 2000 } = {}) {
      if (!Array.isArray(given) || given.some((step) => typeof step !== "string"))
        refuseControl("order", "Give an array of checkpoint names.");
      if (typeof patienceMs !== "number" || !(patienceMs >= 0))
        refuseControl("order", "patienceMs must be a number from zero.");
      if (order?.unfinished()) refuseControl("order", "The last order has not been followed to its end.");
      order = new ForcedOrder(given, patienceMs < 2 ** 31 ? patienceMs : Infinity, describe);
    },
  };
  return { ...tasks, steps, simulate };
}
