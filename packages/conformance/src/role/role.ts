/** What a rule is given beside its fixture. */
export interface RuleContext {
  /** The run's seed. Draw all randomness from it, so that a failure can be replayed. */
  readonly seed: number;
  /** A number in [0, 1), from a sequence that depends only on the seed and the rule's id. */
  random(): number;
  /** Runs `cleanUp` when the rule ends, however it ends. The last one registered runs first. */
  defer(cleanUp: () => unknown): void;
  /** Ends the rule as "not-run", because the fixture lacks something optional that it needs. */
  notRun(reason: string): never;
}

/** One behaviour that an application can rely on, with the test that checks it. */
export interface Rule<Fixture> {
  /** Stable: reports, filters and certificates refer to it. */
  readonly id: string;
  /** The behaviour in one sentence, for reports. */
  readonly title: string;
  /** How long the rule may go without a call on its fixture finishing, where the run's own limit is too short. */
  readonly timeoutMs?: number;
  /**
   * The rule also fails if its subject leaves a timer, socket or the like that keeps the process alive. To tell a leak
   * from a shared pool, the rule may be run several times, each on a fresh fixture. Only Node shows such resources.
   */
  readonly checksLeaks?: boolean;
  /** Rejects if the subject breaks the rule. */
  check(fixture: Fixture, context?: RuleContext): Promise<void>;
}

/** The list of rules that every adapter of one port must pass. */
export interface Role<Fixture> {
  /** What reports and filters call the role, such as "storage". */
  readonly name: string;
  /** Everything that is checked, in the order in which it runs. */
  readonly rules: readonly Rule<Fixture>[];
  /** Methods and properties that give further ports, such as `connect`, whose calls a failure should show too. */
  readonly follow?: readonly string[];
  /** Runs after each rule and before the fixture's own `tearDown`, to close the subject. */
  release?(fixture: Fixture): void | Promise<void>;
}

/** A rule as it is written: `check` can count on its context. */
export interface RuleDefinition<Fixture> extends Omit<Rule<Fixture>, "check"> {
  /** Throws or rejects if the adapter breaks the rule. */
  check(fixture: Fixture, context: RuleContext): void | Promise<void>;
}

/** A role as you write it for `defineRole`. */
export interface RoleDefinition<Fixture> extends Omit<Role<Fixture>, "rules"> {
  /** At least one rule, each with an id of its own. */
  readonly rules: readonly RuleDefinition<Fixture>[];
}

/** Sets an adapter up for the rules of a role. */
export interface Harness<Fixture> {
  /** What reports and certificates call the adapter. */
  name: string;
  /** The adapter's version, for its certificate. */
  version?: string;
  /** Called before each rule, to give a fixture with a new, empty adapter. Its `tearDown` is called after the rule. */
  setUp(): Fixture | Promise<Fixture>;
}

/** A role, and a harness for it. */
export interface Suite<Fixture = unknown> {
  /** The rules to run. */
  readonly role: Role<Fixture>;
  /** Sets up the adapter that they run on. */
  readonly harness: Harness<Fixture>;
  /** Where the command sends each rule, if the adapter cannot run in its own process. `setUp` is then not called here. */
  readonly remote?: RemoteRunner;
}

/** Runs a suite's rules somewhere else, such as in a browser. */
export interface RemoteRunner {
  /** A name and version for the certificate, such as "chromium 140.0". */
  readonly runtime: string;
  /** Gives the result of one rule. A rejection means that the runtime is lost, and ends the run. */
  run(ruleId: string, options: { seed: number; timeoutMs?: number | undefined }): Promise<RuleResult>;
}

/**
 * Pairs a role with a harness, checking that their fixtures agree, so that different roles fit in one list.
 *
 * @example
 * ```ts
 * import { memoryRecords, memoryStorage } from "@portwise/adapter-memory";
 * import { recordsRole, storageRole, suite } from "@portwise/conformance";
 *
 * // A harness file, for the command portwise-conformance.
 * export default [
 *   suite(storageRole, { name: "memory", setUp: () => ({ storage: memoryStorage() }) }),
 *   suite(recordsRole, { name: "memory", setUp: () => ({ records: memoryRecords() }) }),
 * ];
 * ```
 */
export function suite<F>(role: Role<F>, harness: Harness<F>): Suite {
  return { role, harness };
}

/** How one rule went. */
export interface RuleResult {
  /** The stable id of the rule. */
  id: string;
  /** The behaviour that the rule checks, in one sentence. */
  title: string;
  /** "not-run" means that the rule was left out, or needs something that the fixture lacks. */
  status: "passed" | "failed" | "not-run";
  /** For a failure: what was expected, what came, and the calls made. For "not-run": why. */
  message?: string;
}

/** How one adapter did on the rules of one role. */
export interface Certificate {
  /** The name of the role, such as "storage". */
  role: string;
  /** The name of the harness that was tested. */
  adapter: string;
  /** Pass it as `seed` to replay the run. */
  seed: number;
  /** No rule failed. */
  passed: boolean;
  /** A result for each rule, in the role's order. */
  rules: RuleResult[];
}
