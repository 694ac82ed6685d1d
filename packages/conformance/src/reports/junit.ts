import type { RuleResult } from "../role/role.js";
import { type Markup, markup } from "./markup.js";
import { type Report, type ReportedCertificate, troubledTargets } from "./report.js";
import { ruleCount } from "./wording.js";

function testCase(classname: string, { id, title, status, message = "" }: RuleResult): Markup {
  const start = markup`    <testcase classname="${classname}" name="${id}: ${title}"`;
  if (status === "passed") return markup`${start}/>\n`;
  if (status === "not-run") return markup`${start}><skipped message="${message}"/></testcase>\n`;
  return markup`${start}><failure message="${message.split("\n")[0]}">${message}</failure></testcase>\n`;
}

function testSuite(certificate: ReportedCertificate, suiteVersion: string): Markup {
  const { role, adapter, adapterVersion, target, runtime, seed, totals, rules } = certificate;
  const properties = Object.entries({ role, adapter, adapterVersion, target, runtime, seed, suiteVersion })
    .filter(([, value]) => value !== null)
    .map(([name, value]) => markup`      <property name="${name}" value="${value}"/>\n`);
  return markup`  <testsuite name="${adapter} behaves like ${role} (${target})" tests="${rules.length}" failures="${totals.failed}" errors="0" skipped="${totals.notRun}">
    <properties>\n${properties}    </properties>
${rules.map((rule) => testCase(`${target}.${adapter}.${role}`, rule))}  </testsuite>\n`;
}

function errorSuite(name: string, message: string): Markup {
  return markup`  <testsuite name="${name}" tests="1" failures="0" errors="1" skipped="0">
    <testcase classname="${name}" name="runs to its end"><error message="${message.split("\n")[0]}">${message}</error></testcase>
  </testsuite>\n`;
}

/**
 * The report as JUnit XML, for a CI server to show. One test suite for each certificate. A target that did not finish,
 * or a run of nothing, is an error.
 *
 * @example
 * ```ts no-run
 * import { writeFile } from "node:fs/promises";
 * import { junitXml, type Report } from "@portwise/conformance/reports";
 *
 * declare const report: Report; // from createReport
 *
 * await writeFile("junit.xml", junitXml(report));
 * ```
 */
export function junitXml(report: Report): string {
  const errors = troubledTargets(report).map(({ name, message, status }) => errorSuite(name, message ?? status));
  if (errors.length === 0 && report.outcome === "not-run") errors.push(errorSuite("conformance", "No rule ran."));
  const { totals } = report;
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="Portwise conformance" tests="${ruleCount(totals) + errors.length}" failures="${totals.failed}" errors="${errors.length}" skipped="${totals.notRun}">
${report.certificates.map((certificate) => testSuite(certificate, report.suite.version))}${errors}</testsuites>
`.text;
}
