import { show, tagOf } from "../checks/show.js";
import { isNotRun, ruleContext } from "./context.js";
import { runWatchingForLeaks } from "./leaks.js";
import type { Harness, Role, Rule, RuleResult } from "./role.js";
import { Trace } from "./trace.js";

/** The seed and the time limit for a run of rules. */
export interface RunOptions {
  /** Replays a run. Default: a new one each time. */
  seed?: number;
  /**
   * A rule fails when no call on its fixture has finished for this long, or when it has run for twenty times
   * as long. So a hang is found soon, and a slow backend still passes. Default: 15,000.
   */
  timeoutMs?: number;
}

const defaultTimeoutMs = 15_000;
const wholeRuleFactor = 20;

class TimedOut extends Error {}

/** Rejects when `due`, which may move, has passed. The work itself cannot be stopped. */
async function before<T>(due: () => number, complaint: () => string, work: () => T | Promise<T>): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const expiry = new Promise<never>((_, reject) => {
    const watch = (): void => {
      const left = due() - performance.now();
      // Looks twice, so that answers which arrived while the process was stalled are seen first.
      const confirm = (): void => (due() > performance.now() ? watch() : reject(new TimedOut(complaint())));
      timer = left > 0 ? setTimeout(watch, Math.min(left, 2 ** 30)) : setTimeout(confirm, 10);
    };
    watch();
  });
  try {
    return await Promise.race([(async () => work())(), expiry]);
  } finally {
    clearTimeout(timer);
  }
}

function explain(thrown: unknown): string {
  // Under Jest, Node's own errors come from another realm, where `instanceof` does not reach.
  if (!(thrown instanceof Error) && tagOf(thrown) !== "Error")
    return `expected: no error\nactual:   ${show(thrown)} was thrown`;
  const error = thrown as Error;
  const isAssertion = /^(RuleViolation|AssertionError)/.test(error.name) || "matcherResult" in error;
  if (error instanceof TimedOut || isAssertion) return error.message;
  const cause = error.cause === undefined ? "" : `\ncause:    ${show(error.cause)}`;
  return `expected: no error\nactual:   ${show(error, 2000)}${cause}`;
}

/** Sets up, checks and tears down. Never rejects: whatever goes wrong is the rule's failure. */
export function runRule<F>(
  role: Role<F>,
  rule: Rule<F>,
  harness: Harness<F>,
  options: RunOptions & { seed: number },
): Promise<RuleResult> {
  const run = (): Promise<RuleResult> => runOnce(role, rule, harness, options);
  return rule.checksLeaks ? runWatchingForLeaks(run) : run();
}

async function runOnce<F>(
  role: Role<F>,
  rule: Rule<F>,
  harness: Harness<F>,
  options: RunOptions & { seed: number },
): Promise<RuleResult> {
  const { id, title } = rule;
  const limit = stallLimit(rule, options);
  const timed = <T>(step: string, work: () => T | Promise<T>, ms = limit): Promise<T> => {
    const due = performance.now() + ms;
    return before(
      () => due,
      () => `${step} timed out after ${ms} ms.`,
      work,
    );
  };

  let fixture: F;
  try {
    fixture = await timed("setUp", () => harness.setUp());
  } catch (error) {
    return { id, title, status: "failed", message: `The harness's setUp failed.\n${explain(error)}` };
  }

  const deadline = performance.now() + limit * wholeRuleFactor;
  const trace = new Trace(role.follow ?? [], deadline);
  const cleanUps: (() => unknown)[] = [];
  let result: RuleResult = { id, title, status: "passed" };
  let hung = false;
  try {
    await before(
      () => Math.min(trace.lastProgress + limit, deadline),
      () =>
        performance.now() >= deadline
          ? `The rule timed out after ${limit * wholeRuleFactor} ms in all.`
          : `The rule timed out: no call finished for ${limit} ms.`,
      () => rule.check(trace.watch(fixture), ruleContext(options.seed, id, cleanUps)),
    );
  } catch (error) {
    hung = error instanceof TimedOut;
    const context = trace.describe() || (error instanceof TypeError ? trace.describeFixture(fixture) : "");
    const message = isNotRun(error) ? error.message : `${explain(error)}\n${context}`.trimEnd();
    result = { id, title, status: isNotRun(error) ? "not-run" : "failed", message };
  }

  const tearDown = (): unknown => (fixture as { tearDown?(): unknown } | undefined)?.tearDown?.();
  for (const step of [...cleanUps.reverse(), () => role.release?.(fixture), tearDown]) {
    try {
      // A subject that hung will hang in `close` too, and one wait is enough. Tearing down may have much to delete.
      await timed("Cleaning up", step, step === tearDown ? limit * 4 : hung ? Math.min(limit, 250) : limit);
    } catch (error) {
      if (result.status !== "failed")
        result = { id, title, status: "failed", message: `Cleaning up failed.\n${explain(error)}` };
    }
  }
  trace.halt();
  return result;
}

/** How long a rule may go without a call finishing. */
export function stallLimit(rule: Pick<Rule<unknown>, "timeoutMs">, options: RunOptions): number {
  return Math.max(options.timeoutMs ?? 0, rule.timeoutMs ?? 0) || defaultTimeoutMs;
}

/** More than `runRule` can take, for a test runner's own timeout. */
export function longestRunMs(rule: Pick<Rule<unknown>, "timeoutMs">, options: RunOptions): number {
  return Math.min(stallLimit(rule, options) * (wholeRuleFactor + 10), 2 ** 30);
}
