import type { Comparison, Figure, Result } from "../measuring/session.js";

export type GroupResult = Result & { readonly group: string };

function quantile(samples: readonly number[], fraction: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * fraction;
  const [below = Number.NaN, above = Number.NaN] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return below + (above - below) * (position % 1);
}

const median = (samples: readonly number[]): number => quantile(samples, 0.5);
export const rounded = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 3 });
const amount = (value: number): string => (Number.isInteger(value) ? value.toLocaleString("en") : rounded(value));

function rate(samples: readonly number[]): string {
  const spread = (quantile(samples, 0.75) - quantile(samples, 0.25)) / 2 / median(samples);
  return `${rounded(median(samples))} ±${Math.round(spread * 100)}%`;
}

/** Round by round, since the two slices of a round met the same machine. */
function ratios({ ours, other }: Comparison): number[] {
  return ours.samples.map((sample, round) => sample / (other.samples[round] ?? Number.NaN));
}

export const medianRatio = (comparison: Comparison): number => median(ratios(comparison));

/** `undefined` where there is no target. */
export function isMet(result: Result): boolean | undefined {
  if (result.table === "settings") return undefined;
  if ("ours" in result) return result.target === undefined ? undefined : medianRatio(result) >= result.target;
  if (result.atMost !== undefined) return Math.max(...result.samples) <= result.atMost;
  return result.atLeast === undefined ? undefined : median(result.samples) >= result.atLeast;
}

function verdict(result: Result): string {
  const met = isMet(result);
  return met === undefined ? "" : met ? "met" : "**missed**";
}

function comparisonCells(result: Comparison): string[] {
  const { work, inFlight, ours, other, target, table } = result;
  const [low, middle, high] = [0.25, 0.5, 0.75].map((fraction) => rounded(quantile(ratios(result), fraction)));
  return [
    ...(table === "peers" ? [work, String(inFlight)] : [work.replace(/, (growing|one folder)$/, ""), ours.name]),
    rate(ours.samples),
    other.name,
    rate(other.samples),
    `${middle}× (${low}–${high})`,
    target === undefined ? "" : `${target}×`,
    verdict(result),
  ];
}

function figureCells(result: Figure): string[] {
  const { work, unit, samples, atLeast, atMost } = result;
  const [least, most] = [Math.min(...samples), Math.max(...samples)];
  const range = least === most ? "" : `${amount(least)}–${amount(most)}`;
  const target = atMost !== undefined ? `≤ ${amount(atMost)}` : atLeast !== undefined ? `≥ ${amount(atLeast)}` : "";
  return [work, `${amount(median(samples))} ${unit}`, range, target, verdict(result)];
}

export function cellsOf(result: GroupResult): string[] {
  if (result.table === "settings") return [result.group, result.side, result.setting];
  return [result.group, ...("ours" in result ? comparisonCells(result) : figureCells(result))];
}

const judged = ["Against", "Its rate", "Ratio", "Target", "Result"];
const tables: [table: Result["table"], title: string, heads: string[]][] = [
  ["peers", "Against peers and bare backends", ["Group", "Work", "In flight", "Our rate", ...judged]],
  ["growth", "As a store grows", ["Group", "Work", "Store", "Rate", ...judged]],
  ["figures", "Stalls, requests, runs and size", ["Group", "Measure", "Median", "Range", "Target", "Result"]],
  ["bugs", "Finding bugs", ["Group", "Bug", "Median of 31 seeds", "Range", "Target", "Result"]],
  ["settings", "Durability and settings", ["Group", "Side", "Setting"]],
];

export function markdownTable(heads: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = heads.map((head, column) => Math.max(3, head.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`;
  return [heads, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}

export function summaryOf(results: readonly GroupResult[]): string {
  const verdicts = results.map(isMet).filter((met) => met !== undefined);
  return `${verdicts.filter(Boolean).length} of ${verdicts.length} targets met.`;
}

/** A comparison's first cells, up to our own rate. */
const ourCells = 4;

/** Where one rate of ours is compared with several others, only the first row states it. */
function withoutRepeats(rows: readonly string[][]): string[][] {
  return rows.map((row, index) => {
    const repeats = row.slice(0, ourCells).every((cell, column) => cell === rows[index - 1]?.[column]);
    return repeats ? row.map((cell, column) => (column < ourCells ? "" : cell)) : row;
  });
}

export function tablesOf(results: readonly GroupResult[]): string {
  return tables
    .flatMap(([table, title, heads]) => {
      const rows = results.filter((result) => result.table === table).map(cellsOf);
      return rows.length === 0
        ? []
        : [`### ${title}`, markdownTable(heads, table === "peers" ? withoutRepeats(rows) : rows)];
    })
    .join("\n\n");
}
