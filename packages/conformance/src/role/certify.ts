import { PortError } from "@portwise/ports";
import { newSeed } from "./context.js";
import type { Certificate, Harness, Role, Rule, RuleResult } from "./role.js";
import { type RunOptions, runRule } from "./run-rule.js";

/** Chooses which rules `certify` runs, and follows their results. */
export interface CertifyOptions extends RunOptions {
  /** Stop at the first failure. The remaining rules are reported "not-run". */
  bail?: boolean;
  /** Chooses the rules to run. The others are reported "not-run". */
  filter?(rule: Pick<Rule<unknown>, "id" | "title">): boolean;
  /** Called as each rule ends. */
  onResult?(result: RuleResult): void;
}

/** Checks what `certify` and `behavesLike` are given, and settles the seed. */
export function checkedRun<F, O extends RunOptions>(
  caller: string,
  role: Role<F>,
  harness: Harness<F>,
  options: O,
): O & { seed: number } {
  const refuse = (problem: string): never => {
    throw new PortError("invalid-argument", `${caller} failed. ${problem}`);
  };
  if (!Array.isArray(role?.rules)) refuse("The first argument must be a role, such as storageRole.");
  if (typeof harness?.name !== "string" || typeof harness.setUp !== "function")
    refuse("A harness is { name, setUp() }.");
  if (options.seed !== undefined && !Number.isSafeInteger(options.seed)) refuse("The seed must be a whole number.");
  if (options.timeoutMs !== undefined && !(options.timeoutMs > 0)) refuse("timeoutMs must be above zero.");
  return { ...options, seed: options.seed ?? newSeed() };
}

/**
 * Runs a role's rules, one after another, each on a fresh fixture. A failed rule is a result, not a rejection.
 *
 * @example
 * ```ts
 * import { memoryTasks } from "@portwise/adapter-memory";
 * import { certify, tasksRole } from "@portwise/conformance";
 *
 * const harness = { name: "memory", setUp: () => ({ tasks: memoryTasks() }) };
 * const { passed, rules } = await certify(tasksRole, harness, { filter: ({ id }) => id.startsWith("close/") });
 * console.log(passed, rules.filter(({ status }) => status === "failed"));
 * ```
 */
export async function certify<F>(
  role: Role<F>,
  harness: Harness<F>,
  options: CertifyOptions = {},
): Promise<Certificate> {
  const run = checkedRun("certify", role, harness, options);
  const rules: RuleResult[] = [];
  let passed = true;
  for (const rule of role.rules) {
    const { id, title } = rule;
    let result: RuleResult;
    if (run.filter && !run.filter({ id, title }))
      result = { id, title, status: "not-run", message: "Left out by a filter." };
    else if (run.bail && !passed) result = { id, title, status: "not-run", message: "An earlier rule failed." };
    else result = await runRule(role, rule, harness, run);
    if (result.status === "failed") passed = false;
    rules.push(result);
    run.onResult?.(result);
  }
  return { role: role.name, adapter: harness.name, seed: run.seed, passed, rules };
}
