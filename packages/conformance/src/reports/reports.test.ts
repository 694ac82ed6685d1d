import { expect, it } from "vitest";
import type { RuleResult } from "../role/role.js";
import { createReport, htmlMatrix, jsonCertificate, junitXml, svgBadge, type TargetRun } from "./index.js";

function target(status: TargetRun["status"], ...results: RuleResult["status"][]): TargetRun {
  const rules = results.map((result, i) => ({ id: `a/${i}`, title: "Title", status: result, message: "Why." }));
  const certificate = { role: "queue", adapter: "myQueue", seed: 7, passed: !results.includes("failed"), rules };
  return { name: status, runtime: "node 20", status, certificates: rules.length > 0 ? [certificate] : [] };
}

const reportOf = (...targets: TargetRun[]) => createReport({ suiteVersion: "1.2.3", seed: 7, targets });

it.each([
  ["passed", "2 passed", 0, [target("finished", "passed", "passed")]],
  ["partial", "partial: 1 of 2", 0, [target("finished", "passed", "not-run")]],
  ["partial", "partial", 0, [target("finished", "passed"), target("left-out")]],
  ["failed", "1 failed", 0, [target("finished", "passed", "failed")]],
  ["failed", "crashed", 1, [target("crashed", "passed")]],
  ["incomplete", "incomplete", 1, [target("finished", "passed"), target("unavailable")]],
  ["incomplete", "incomplete", 1, [target("interrupted", "passed", "not-run")]],
  ["not-run", "not run", 1, [target("finished", "not-run")]],
  ["not-run", "not run", 1, []],
])("calls a run %s, with the badge %s and %i JUnit errors", (outcome, badge, errors, targets) => {
  const report = reportOf(...targets);
  expect(JSON.parse(jsonCertificate(report)).outcome).toBe(outcome);
  expect(svgBadge(report)).toContain(`<title>portwise: ${badge}</title>`);
  expect(junitXml(report).split("\n")[1]).toContain(`errors="${errors}"`);
  expect(htmlMatrix(report)).toContain(`class="verdict ${outcome}"`);
});

it("passes no certificate that was cut short, or of which nothing ran", () => {
  const { certificates } = reportOf(target("interrupted", "passed", "not-run"), target("finished", "not-run"));
  expect(certificates.map(({ passed }) => passed)).toEqual([false, false]);
});

it("lists the rules and the targets that were not run", () => {
  const missing = { ...target("unavailable"), message: "Install it." };
  expect(reportOf(target("finished", "passed", "not-run"), missing).notRun).toEqual([
    { target: "finished", role: "queue", adapter: "myQueue", rule: "a/1", reason: "Why." },
    { target: "unavailable", reason: "Install it." },
  ]);
});
