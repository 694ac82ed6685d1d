import type { Certificate, RuleResult } from "../role/role.js";

/**
 * - `passed`: every rule ran and passed.
 * - `partial`: all that ran passed, but a filter or a fixture's missing optional part left some out.
 * - `failed`: a rule failed, or the run crashed.
 * - `incomplete`: none failed, but the run was interrupted or a target could not start.
 * - `not-run`: no rule ran.
 */
export type Outcome = "passed" | "partial" | "failed" | "incomplete" | "not-run";

/** Counts of rules by their result. */
export interface Totals {
  /** How many rules ran and held. */
  passed: number;
  /** How many rules ran and were broken. */
  failed: number;
  /** How many rules were left out. */
  notRun: number;
}

/** One place where rules run: a harness file, or a backend on some runtime. */
export interface Target {
  /** What reports call it, such as the harness file's name. */
  name: string;
  /** Such as "node 20.20.2". Null if the target never started. */
  runtime: string | null;
  /** `unavailable` means that it could not start, and `left-out` that it was not asked for. */
  status: "finished" | "crashed" | "interrupted" | "unavailable" | "left-out";
  /** Why it did not finish. */
  message?: string;
}

/** A target with the certificates that it produced, as `createReport` takes it. */
export interface TargetRun extends Target {
  /** A certificate has its own `runtime` if its rules ran somewhere else than the target's other rules. */
  certificates: readonly (Certificate & { adapterVersion?: string; runtime?: string })[];
}

/** A certificate as it stands in a report, with where it ran and its verdict. */
export interface ReportedCertificate extends Certificate {
  /** The `version` of the harness, or null if it gave none. */
  adapterVersion: string | null;
  /** The name of its target. */
  target: string;
  /** Where its rules ran, such as "node 20.20.2". */
  runtime: string | null;
  /** The verdict on this role and adapter. */
  outcome: Outcome;
  /** The outcome is `passed` or `partial`. */
  passed: boolean;
  /** The counts of its own rules. */
  totals: Totals;
}

/** A rule that was not run, or, with only `target` and `reason`, a whole target. */
export interface Omission {
  /** The name of the target that left something out. */
  target: string;
  /** The name of the role that the rule belongs to. */
  role?: string;
  /** The name of the harness that the rule was not run on. */
  adapter?: string;
  /** The id of the rule that was not run. */
  rule?: string;
  /** Why it was not run, in words. */
  reason: string;
}

/** What `certificate.json` holds. Fields may be added within a format version. */
export interface Report {
  /** Tells this file from other JSON. */
  format: "portwise-certificate";
  /** Goes up when a field is removed or changes its meaning. */
  formatVersion: 1;
  /** The verdict on the whole run. */
  outcome: Outcome;
  /** When the report was made, in ISO 8601 and UTC. */
  createdAt: string;
  /** Pass it as `--seed` to replay the run. */
  seed: number;
  /** The package and version that the rules came from. */
  suite: { name: "@portwise/conformance"; version: string };
  /** The versions of the packages under test, by name. */
  packages: Readonly<Record<string, string>>;
  /** The counts of rules, over all certificates. */
  totals: Totals;
  /** Each place where rules were to run, and how it ended. */
  targets: Target[];
  /** One for each role on each adapter. */
  certificates: ReportedCertificate[];
  /** Every rule or target that was left out, with its reason. */
  notRun: Omission[];
}

/** The results that `createReport` sums up. */
export interface ReportOptions {
  /** The version of `@portwise/conformance` that ran. */
  suiteVersion: string;
  /** The number that the run's randomness came from. */
  seed: number;
  /** Each place where rules were to run, with its certificates. */
  targets: readonly TargetRun[];
  /** The versions of the packages under test, by name. */
  packages?: Readonly<Record<string, string>>;
  /** Default: now. */
  createdAt?: Date;
}

function totalsOf(rules: readonly RuleResult[]): Totals {
  const passed = rules.filter(({ status }) => status === "passed").length;
  const notRun = rules.filter(({ status }) => status === "not-run").length;
  return { passed, failed: rules.length - passed - notRun, notRun };
}

function outcomeOf(totals: Totals, statuses: readonly Target["status"][]): Outcome {
  if (totals.failed > 0 || statuses.includes("crashed")) return "failed";
  if (totals.passed === 0) return "not-run";
  if (statuses.some((status) => status !== "finished" && status !== "left-out")) return "incomplete";
  return totals.notRun > 0 || statuses.includes("left-out") ? "partial" : "passed";
}

export function isSuccess(outcome: Outcome): boolean {
  return outcome === "passed" || outcome === "partial";
}

function certificatesOf(target: TargetRun): ReportedCertificate[] {
  return target.certificates.map(({ role, adapter, adapterVersion = null, runtime = target.runtime, seed, rules }) => {
    const totals = totalsOf(rules);
    // A crash or an interruption casts doubt only on the certificates that it may have cut short.
    const outcome = outcomeOf(totals, target.status !== "finished" && totals.notRun > 0 ? ["interrupted"] : []);
    const passed = isSuccess(outcome);
    return { role, adapter, adapterVersion, target: target.name, runtime, seed, outcome, passed, totals, rules };
  });
}

function omissionsOf({ name: target, status, message, certificates }: TargetRun): Omission[] {
  if (certificates.length === 0) return [{ target, reason: message ?? `It has no certificate (${status}).` }];
  return certificates.flatMap(({ role, adapter, rules }) =>
    rules
      .filter((rule) => rule.status === "not-run")
      .map((rule) => ({ target, role, adapter, rule: rule.id, reason: rule.message ?? "No reason was given." })),
  );
}

/**
 * Sums up the certificates of a run, for the functions that write it as JSON, JUnit XML, a badge or a page.
 *
 * @example
 * ```ts
 * import { memoryPlatform } from "@portwise/adapter-memory";
 * import { certify, platformRole } from "@portwise/conformance";
 * import { createReport } from "@portwise/conformance/reports";
 *
 * const harness = { name: "memory", setUp: () => ({ platform: memoryPlatform({ hookTimeoutMs: 50 }) }) };
 * const certificate = await certify(platformRole, harness);
 * const report = createReport({
 *   suiteVersion: "1.1.0",
 *   seed: certificate.seed,
 *   targets: [{ name: "memory", runtime: "node", status: "finished", certificates: [certificate] }],
 * });
 * console.log(report.outcome, report.totals);
 * ```
 */
export function createReport(options: ReportOptions): Report {
  const { suiteVersion, seed, targets, packages = {}, createdAt = new Date() } = options;
  const certificates = targets.flatMap(certificatesOf);
  const totals = totalsOf(certificates.flatMap(({ rules }) => rules));
  const statuses = targets.map(({ status }) => status);
  return {
    format: "portwise-certificate",
    formatVersion: 1,
    outcome: outcomeOf(totals, statuses),
    createdAt: createdAt.toISOString(),
    seed,
    suite: { name: "@portwise/conformance", version: suiteVersion },
    packages,
    totals,
    targets: targets.map(({ name, runtime, status, message }) => ({ name, runtime, status, message })),
    certificates,
    notRun: targets.flatMap(omissionsOf),
  };
}

/**
 * The report as the text of `certificate.json`, for other programs to read.
 *
 * @example
 * ```ts no-run
 * import { writeFile } from "node:fs/promises";
 * import { jsonCertificate, type Report } from "@portwise/conformance/reports";
 *
 * declare const report: Report; // from createReport
 *
 * await writeFile("certificate.json", jsonCertificate(report));
 * ```
 */
export function jsonCertificate(report: Report): string {
  return `${JSON.stringify(report, null, 2)}\n`;
}

/** The targets that were asked for and did not reach their end. */
export function troubledTargets(report: Report): Target[] {
  return report.targets.filter(({ status }) => status !== "finished" && status !== "left-out");
}
