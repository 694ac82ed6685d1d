import type { Tasks } from "@portwise/ports";
import { nextTurn } from "../checks/collect.js";
import type { RuleDefinition } from "../role/role.js";

/** What a harness gives each rule of `tasksRole`. */
export interface TasksFixture {
  /** The adapter under test, with no task running. */
  tasks: Tasks;
  /** Called after each rule, when the role has closed `tasks`. */
  tearDown?(): void | Promise<void>;
}

export type TasksRules = readonly RuleDefinition<TasksFixture>[];

export function whenAborted(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => (signal.aborted ? resolve() : signal.addEventListener("abort", () => resolve())));
}

/** Gives whatever could wrongly happen next the time to happen. */
export async function aFewTurns(): Promise<void> {
  for (let turn = 0; turn < 3; turn++) await nextTurn();
}
