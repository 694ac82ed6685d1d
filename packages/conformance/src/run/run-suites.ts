import { nextTurn } from "../checks/collect.js";
import { show } from "../checks/show.js";
import type { Rule, RuleResult, Suite } from "../role/role.js";
import { type RunOptions, runRule, stallLimit } from "../role/run-rule.js";
import type { PlannedSuite, RunEvent } from "./events.js";
import { isSelected, type Selection } from "./selection.js";

/** A rule's place in the plan. */
export interface Position {
  readonly suite: number;
  readonly rule: number;
}

/** What a run needs from the process, page or worker that it is in. */
export interface Host {
  /** A name and version, such as "node 20.20.2". */
  readonly runtime: string;
  /** The host adds each uncaught exception and unhandled rejection here. */
  readonly escaped: unknown[];
  /** Ends the run once the rule in progress has cleaned up. */
  readonly signal?: AbortSignal;
  emit(event: RunEvent): void;
  /** Where several hosts share a run, says whether this one is to run a rule. */
  claim?(position: Position): boolean;
}

const pulseMs = 500;

export function planOf(suites: readonly Suite[], selection: Selection): PlannedSuite[] {
  return suites.map(({ role, harness, remote }) => ({
    role: role.name,
    adapter: harness.name,
    adapterVersion: harness.version,
    runtime: remote?.runtime,
    rules: role.rules.map(({ id, title }) => ({ id, title, selected: isSelected(selection, role.name, id) })),
  }));
}

function withEscaped(result: RuleResult, escaped: unknown[]): RuleResult {
  if (escaped.length === 0) return result;
  const complaint = [
    "An error escaped while this rule ran, which would end an application's process.",
    "expected: no uncaught exception or unhandled rejection",
    `actual:   ${show(escaped.splice(0)[0], 2000)}`,
  ].join("\n");
  const message = result.status === "failed" ? `${result.message}\n${complaint}` : complaint;
  return { ...result, status: "failed", message };
}

/** Runs one rule where its suite says to. It also fails if an error is added to `escaped` meanwhile. */
export async function runSuiteRule(
  { role, harness, remote }: Suite,
  rule: Rule<unknown>,
  { seed, timeoutMs }: RunOptions & { seed: number },
  escaped: unknown[],
): Promise<RuleResult> {
  const options = { seed, timeoutMs };
  const result = await (remote ? remote.run(rule.id, options) : runRule(role, rule, harness, options));
  // A runtime reports an unhandled rejection only when its promise jobs have run out.
  await nextTurn();
  return withEscaped(result, escaped);
}

/** Runs the selected rules of several suites, one after another, and tells the host of each step. */
export async function runSuites(suites: readonly Suite[], selection: Selection, host: Host): Promise<void> {
  const [runtime, another] = new Set(suites.map(({ remote }) => remote?.runtime ?? host.runtime));
  host.emit({
    type: "plan",
    runtime: runtime !== undefined && another === undefined ? runtime : host.runtime,
    suites: planOf(suites, selection),
  });
  const steps = suites.flatMap((suite, suiteIndex) =>
    suite.role.rules.flatMap((rule, ruleIndex) =>
      isSelected(selection, suite.role.name, rule.id)
        ? [{ suite, rule, position: { suite: suiteIndex, rule: ruleIndex } }]
        : [],
    ),
  );
  const pulse = setInterval(() => host.emit({ type: "pulse" }), pulseMs);
  try {
    for (const { suite, rule, position } of steps) {
      if (host.signal?.aborted) return;
      if (host.claim?.(position) === false) continue;
      host.emit({ type: "start", ...position, stallMs: stallLimit(rule, selection) });
      const result = await runSuiteRule(suite, rule, selection, host.escaped);
      host.emit({ type: "result", ...position, result });
      if (selection.bail && result.status === "failed") break;
    }
  } finally {
    clearInterval(pulse);
  }
  host.emit({ type: "end" });
}
