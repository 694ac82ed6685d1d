import { callError } from "../errors.js";

/** What a task waits for: another task to end, or the holder of a mutex to go on. */
export type Wait = ({ readonly task: TaskNode } | { readonly mutex: string; holder(): TaskNode | undefined }) & {
  /** Once one of these has aborted the wait is over, although its task has yet to hear so. */
  readonly signals?: readonly AbortSignal[];
};

/** A task's place in the tree of tasks, and among the waits between them. */
export class TaskNode {
  readonly identity: { readonly name: string };
  readonly children: Set<TaskNode> = new Set();
  readonly waits: Set<Wait> = new Set();
  /** The first thing that went wrong: its own error, a child's, or the reason that it was cancelled. */
  failure: { readonly error: unknown; readonly cancelled: boolean } | undefined;
  ended = false;
  /** Resolves when it has ended, however. */
  done: Promise<void> = Promise.resolve();
  readonly #controller = new AbortController();
  readonly #group: TaskNode | undefined;

  /** `group` is the task that fails when this one does. */
  constructor(name: string, group?: TaskNode) {
    this.identity = { name };
    this.#group = group;
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  cancel(reason: unknown): void {
    if (this.ended) return;
    this.failure ??= { error: reason, cancelled: true };
    this.#abort(reason);
  }

  /** Records the first failure, and cancels the rest of the group. */
  fail(error: unknown, culprit: TaskNode): void {
    if (this.failure) return;
    this.failure = { error, cancelled: false };
    const detail = `It was cancelled because ${quoted(culprit)} failed.`;
    this.#abort(callError("cancelled", "task", this.identity.name, { cause: error, detail }));
    this.#group?.fail(error, culprit);
  }

  #abort(reason: unknown): void {
    if (this.signal.aborted) return;
    this.#controller.abort(reason);
    for (const child of this.children) child.cancel(reason);
  }
}

function quoted(node: TaskNode): string {
  return JSON.stringify(node.identity.name);
}

export function describeWait(wait: Wait): string {
  if ("task" in wait) return quoted(wait.task);
  const holder = wait.holder();
  return `the mutex ${JSON.stringify(wait.mutex)}${holder ? `, held by ${quoted(holder)}` : ""}`;
}

/** The circle of waits that `waiter` would close by beginning `wait`, in words, if there is one. */
export function deadlockOf(waiter: TaskNode, wait: Wait): string | undefined {
  const seen = new Set<TaskNode | Wait>();
  const pending: { wait: Wait; story: string }[] = [{ wait, story: `${quoted(waiter)} waits for` }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = "task" in next.wait ? next.wait.task : next.wait.holder();
    if (!node) continue;
    const told = `${next.story} ${describeWait(next.wait)}`;
    if (node === waiter) return told;
    const story = `${told}, which waits for`;
    for (const further of node.waits) {
      if (seen.has(further) || further.signals?.some((signal) => signal.aborted)) continue;
      seen.add(further);
      pending.push({ wait: further, story });
    }
    // A task cannot end before its children do, although it can let go of a mutex.
    if (!("task" in next.wait) || seen.has(node)) continue;
    seen.add(node);
    for (const task of node.children) pending.push({ wait: { task }, story });
  }
  return undefined;
}
