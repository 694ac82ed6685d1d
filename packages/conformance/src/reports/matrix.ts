import type { RuleResult } from "../role/role.js";
import { grouped } from "./grouped.js";
import { Markup, markup } from "./markup.js";
import { matrixStyle } from "./matrix-style.js";
import { type Report, type ReportedCertificate, troubledTargets } from "./report.js";
import { count, ruleCount, targetWords, verdict } from "./wording.js";

interface Column {
  certificate: ReportedCertificate;
  /** Each rule's result by id, with the anchor under which a failure is explained. */
  results: Map<string, RuleResult & { anchor: string }>;
}

const mostColumnsOnAPage = 12;

function facts({ suite, seed, createdAt, certificates, targets }: Report): Markup {
  const runtimes = [...new Set(targets.flatMap(({ runtime }) => runtime ?? []))];
  return markup`<dl>
<div><dt>Suite</dt><dd>${suite.name} ${suite.version}</dd></div>
<div><dt>Certificates</dt><dd>${certificates.length}</dd></div>
<div><dt>Runtimes</dt><dd>${runtimes.join(", ") || "none"}</dd></div>
<div><dt>Seed</dt><dd>${seed}</dd></div>
<div><dt>Date</dt><dd>${createdAt.slice(0, 16).replace("T", " ")} UTC</dd></div>
</dl>`;
}

function overview(roles: [string, Column[]][], showTargets: boolean): Markup {
  const chip = ({ certificate: { outcome, adapter, target, totals } }: Column): Markup =>
    markup`<li class="${outcome}">${adapter}${showTargets && markup` <small>· ${target}</small>`} <b>${totals.passed}/${ruleCount(totals)}</b>${outcome !== "passed" && `, ${outcome === "failed" ? `${totals.failed} ` : ""}${outcome.replace("-", " ")}`}</li>`;
  const rows = roles.map(
    ([role, columns], index) =>
      markup`<tr><th scope="row"><a href="#role-${index}">${role}</a></th><td><ul>${columns.map(chip)}</ul></td></tr>\n`,
  );
  return markup`<h2>Roles</h2>\n<table class="overview">${rows}</table>`;
}

function problems(report: Report, columns: Column[]): Markup | false {
  const targets = troubledTargets(report).map(
    ({ name, status, message }) =>
      markup`<article><h3>${name}: ${targetWords[status]}</h3><pre>${message}</pre></article>\n`,
  );
  const failures = columns.flatMap(({ certificate: { adapter, role, target }, results }) =>
    [...results.values()]
      .filter(({ status }) => status === "failed")
      .map(
        ({ anchor, id, title, message }) =>
          markup`<article id="${anchor}"><h3>${adapter}: ${title}</h3><small>${target} · ${role} · ${id}</small><pre>${message}</pre></article>\n`,
      ),
  );
  return targets.length + failures.length > 0 && markup`<h2>Problems</h2>\n${targets}${failures}`;
}

function omissions({ notRun }: Report): Markup | false {
  const reasons = grouped(notRun, ({ reason }) => reason).map(([reason, same]) => {
    const places = grouped(same, ({ target, adapter }) => (adapter ? `${adapter} (${target})` : target)).map(
      ([place, rules]) => (rules[0]?.rule === undefined ? place : `${count(rules.length, "rule")} of ${place}`),
    );
    return markup`<li>${reason} <small>${places.join(", ")}</small></li>\n`;
  });
  return reasons.length > 0 && markup`<h2>Not run</h2>\n<ul>${reasons}</ul>`;
}

function cell({ results }: Column, id: string): Markup {
  const result = results.get(id);
  if (!result) return markup`<td aria-label="not in this suite"></td>`;
  if (result.status === "passed") return markup`<td class="passed" aria-label="passed">✓</td>`;
  if (result.status === "not-run")
    return markup`<td class="not-run" aria-label="not run" title="${result.message}">–</td>`;
  return markup`<td class="failed"><a href="#${result.anchor}">✗ failed</a></td>`;
}

function roleTable([role, columns]: [string, Column[]], index: number, showTargets: boolean): Markup {
  const titles = new Map(columns.flatMap(({ certificate }) => certificate.rules.map(({ id, title }) => [id, title])));
  const clean = (ids: Iterable<string>): Markup | false =>
    [...ids].every((id) => columns.every(({ results }) => results.get(id)?.status === "passed")) &&
    markup` class="clean"`;
  const headings = columns.map(({ certificate: { adapter, adapterVersion, target } }) => {
    // Narrow columns break a name such as indexedDbStorage between its words.
    const words = adapter.split(/(?<=[a-z])(?=[A-Z(])/).map((word) => markup`${word}<wbr>`);
    return markup`<th scope="col">${words}<small>${showTargets && target}</small><small>${adapterVersion}</small></th>`;
  });
  const row = (id: string): Markup =>
    markup`<tr${clean([id])}><th scope="row">${titles.get(id)}<code>${id}</code></th>${columns.map((column) => cell(column, id))}</tr>\n`;
  const bodies = grouped(titles.keys(), (id) => id.slice(0, Math.max(id.indexOf("/"), 0))).map(
    ([behaviour, ids]) =>
      markup`<tbody${clean(ids)}>${behaviour !== "" && markup`<tr class="behaviour"><th scope="rowgroup" colspan="${columns.length + 1}">${behaviour}</th></tr>`}\n${ids.map(row)}</tbody>`,
  );
  return markup`<section id="role-${index}"${clean(titles.keys())}><h2>${role} <small>${count(titles.size, "rule")}</small></h2>
<div class="${columns.length > mostColumnsOnAPage ? "wide" : "frame"}"><table class="matrix"><thead><tr><th scope="col">Rule</th>${headings}</tr></thead>
${bodies}</table></div></section>\n`;
}

/**
 * A page with a table of rule by adapter for each role. It has no script, and loads nothing.
 *
 * @example
 * ```ts no-run
 * import { writeFile } from "node:fs/promises";
 * import { htmlMatrix, type Report } from "@portwise/conformance/reports";
 *
 * declare const report: Report; // from createReport
 *
 * await writeFile("matrix.html", htmlMatrix(report));
 * ```
 */
export function htmlMatrix(report: Report): string {
  const columns = report.certificates.map((certificate, column) => ({
    certificate,
    results: new Map(certificate.rules.map((rule, row) => [rule.id, { ...rule, anchor: `failure-${column}-${row}` }])),
  }));
  const roles = grouped(columns, ({ certificate }) => certificate.role);
  const showTargets = report.targets.length > 1;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Portwise conformance: ${report.outcome.replace("-", " ")}</title>
<style>${new Markup(matrixStyle)}</style>
</head>
<body>
<main>
<h1>Portwise conformance</h1>
<p class="verdict ${report.outcome}">${verdict(report)}</p>
${facts(report)}
${roles.length > 0 && overview(roles, showTargets)}
${problems(report, columns)}
${omissions(report)}
${report.totals.failed + report.totals.notRun > 0 && markup`<label><input type="checkbox" id="unpassed"> Hide the rules that every adapter passed</label>`}
${roles.map((role, index) => roleTable(role, index, showTargets))}</main>
</body>
</html>
`.text;
}
