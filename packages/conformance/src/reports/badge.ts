import { markup } from "./markup.js";
import type { Outcome, Report } from "./report.js";
import { ruleCount } from "./wording.js";

const label = "portwise";
const colours: Record<Outcome, string> = {
  passed: "#1a7f37",
  partial: "#9a6700",
  failed: "#cf222e",
  incomplete: "#6e7781",
  "not-run": "#6e7781",
};

function statusOf({ outcome, totals }: Report): string {
  switch (outcome) {
    case "passed":
      return `${totals.passed} passed`;
    case "partial":
      return totals.notRun > 0 ? `partial: ${totals.passed} of ${ruleCount(totals)}` : "partial";
    case "failed":
      return totals.failed > 0 ? `${totals.failed} failed` : "crashed";
    case "incomplete":
      return "incomplete";
    case "not-run":
      return "not run";
  }
}

/**
 * A badge that is green, and says "passed", only if every rule ran and passed.
 *
 * @example
 * ```ts no-run
 * import { writeFile } from "node:fs/promises";
 * import { type Report, svgBadge } from "@portwise/conformance/reports";
 *
 * declare const report: Report; // from createReport
 *
 * await writeFile("badge.svg", svgBadge(report));
 * ```
 */
export function svgBadge(report: Report): string {
  const status = statusOf(report);
  // No font can be measured here, so `textLength` fits the text to an estimate.
  const widthOf = (text: string): number => Math.round(text.length * 6.3) + 14;
  const left = widthOf(label);
  const right = widthOf(status);
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img" aria-label="${label}: ${status}">
  <title>${label}: ${status}</title>
  <clipPath id="portwise-badge"><rect width="${left + right}" height="20" rx="3"/></clipPath>
  <g clip-path="url(#portwise-badge)">
    <rect width="${left}" height="20" fill="#3d444d"/>
    <rect x="${left}" width="${right}" height="20" fill="${colours[report.outcome]}"/>
  </g>
  <g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
    <text x="7" y="14" textLength="${left - 14}">${label}</text>
    <text x="${left + 7}" y="14" textLength="${right - 14}">${status}</text>
  </g>
</svg>
`.text;
}
