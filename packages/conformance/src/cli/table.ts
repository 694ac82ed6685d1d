import { printable } from "../reports/markup.js";
import type { ReportedCertificate } from "../reports/report.js";
import { ruleCount } from "../reports/wording.js";

function countOf({ totals }: ReportedCertificate): string {
  return `${totals.passed}/${ruleCount(totals)}${totals.failed > 0 ? `, ${totals.failed} FAILED` : ""}`;
}

function tableOf(
  certificates: readonly ReportedCertificate[],
  roles: readonly string[],
  withTargets: boolean,
): string[] {
  const rows: { labels: string[]; cells: (string | undefined)[] }[] = [];
  for (const certificate of certificates) {
    const column = roles.indexOf(certificate.role);
    if (column < 0) continue;
    const labels = withTargets ? [certificate.target, certificate.adapter] : [certificate.adapter];
    // Two harnesses may share a name, and neither may hide the other.
    let row = rows.find((each) => each.labels.join("\n") === labels.join("\n") && each.cells[column] === undefined);
    if (!row) {
      row = { labels, cells: roles.map(() => undefined) };
      rows.push(row);
    }
    row.cells[column] = countOf(certificate);
  }
  const heading = [...(withTargets ? ["target"] : []), "adapter", ...roles];
  const grid = [heading, ...rows.map(({ labels, cells }) => [...labels, ...cells])].map((line) =>
    line.map((text) => printable(text ?? "·").replace(/[\t\n]/g, " ")),
  );
  const widths = heading.map((_, column) => Math.max(...grid.map((line) => line[column]?.length ?? 0)));
  const rule = widths.map((width) => "-".repeat(width));
  return grid.toSpliced(1, 0, rule).map((line) =>
    line
      .map((text, column) => text.padEnd(widths[column] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}

/** Adapter by role, with passed rules over all rules. Roles that do not fit in `width` go into a further table. */
export function countTables(
  certificates: readonly ReportedCertificate[],
  withTargets: boolean,
  width: number,
): string[] {
  const pages: string[][] = [];
  for (const role of new Set(certificates.map((certificate) => certificate.role))) {
    const page = pages.at(-1);
    const fits = page && tableOf(certificates, [...page, role], withTargets).every((line) => line.length <= width);
    if (fits) page.push(role);
    else pages.push([role]);
  }
  return pages.map((roles) => tableOf(certificates, roles, withTargets).join("\n"));
}
