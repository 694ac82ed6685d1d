import type { Report, ReportedCertificate } from "@portwise/conformance/reports";

function row(cells: readonly string[]): string {
  return `| ${cells.join(" | ")} |`;
}

function cellOf(certificate: ReportedCertificate | undefined): string {
  if (!certificate) return "–";
  const { totals, rules } = certificate;
  return `${totals.passed}/${rules.length}${totals.failed > 0 ? `, **${totals.failed} failed**` : ""}`;
}

/** What passed where, as Markdown, from the report of `pnpm conformance --runtime`. */
export function runtimeTable(report: Report): string {
  const targets = report.targets.filter(({ status }) => status !== "left-out");
  if (!targets.every(({ name }) => name.includes("@"))) throw new Error("Run pnpm conformance --runtime all first.");
  const runtimes = [...new Set(report.certificates.map(({ runtime }) => runtime ?? ""))];
  const labelOf = ({ role, adapter }: ReportedCertificate): string => `${role} | \`${adapter}\``;
  const byLabel = [...new Set(report.certificates.map(labelOf))].sort().map((label) => {
    // An adapter that runs on several platforms is shown at its worst.
    const same = report.certificates
      .filter((certificate) => labelOf(certificate) === label)
      .sort((a, b) => b.totals.failed - a.totals.failed || a.totals.passed - b.totals.passed);
    return row([label, ...runtimes.map((runtime) => cellOf(same.find((each) => each.runtime === runtime)))]);
  });
  const failures = report.certificates.flatMap(({ adapter, runtime, rules }) => {
    const ids = rules.filter(({ status }) => status === "failed").map(({ id }) => `\`${id}\``);
    return ids.length > 0 ? [`- \`${adapter}\` on ${runtime} fails ${ids.join(", ")}.`] : [];
  });
  const unfinished = targets
    .filter(({ status }) => status !== "finished")
    .map(({ name, status }) => `- \`${name}\` did not finish (${status}).`);
  const heading = ["Role", "Adapter", ...runtimes];
  return [
    `Rules passed, of all in the role, on ${report.createdAt.slice(0, 10)} with seed ${report.seed}.`,
    [row(heading), row(heading.map(() => "---")), ...byLabel].join("\n"),
    [...failures, ...unfinished].join("\n") || "No rule failed.",
  ].join("\n\n");
}
