import { PortError } from "@portwise/ports";
import { checkedRun } from "./certify.js";
import type { Harness, Role } from "./role.js";
import { longestRunMs, type RunOptions, runRule } from "./run-rule.js";

/** The two functions that vitest, Jest, node:test and their like all have. */
export interface TestRunner {
  /** Declares a group of tests. */
  describe: Function;
  /** Declares one test. */
  it: Function;
}

/**
 * Declares one test for each rule of a role.
 *
 * @example
 * ```ts no-run
 * import { describe, it } from "node:test";
 * import { memoryStorage } from "@portwise/adapter-memory";
 * import { behavesLike, storageRole } from "@portwise/conformance";
 *
 * behavesLike(storageRole, { name: "memory", setUp: () => ({ storage: memoryStorage() }) }, { describe, it });
 * ```
 */
export function behavesLike<F>(role: Role<F>, harness: Harness<F>, runner: TestRunner, options: RunOptions = {}): void {
  const run = checkedRun("behavesLike", role, harness, options);
  if (typeof runner?.describe !== "function" || typeof runner.it !== "function")
    throw new PortError("invalid-argument", "behavesLike failed. Pass your test runner's { describe, it }.");
  runner.describe(`${harness.name} behaves like ${role.name}`, () => {
    for (const rule of role.rules) {
      // Jest takes a declared parameter for a `done` callback, so the runner's context comes as a rest one.
      const test = async (...[context]: [{ skip?(reason?: string): void }?]): Promise<void> => {
        const { status, message } = await runRule(role, rule, harness, run);
        if (status === "failed") throw new Error(`${rule.id}: ${rule.title}\n${message}\nseed: ${run.seed}`);
        if (status === "passed") return;
        if (typeof context?.skip === "function") context.skip(message);
        else console.warn(`${rule.id} was not run. ${message}`);
      };
      runner.it(`${rule.id}: ${rule.title}`, test, longestRunMs(rule, run));
    }
  });
}
