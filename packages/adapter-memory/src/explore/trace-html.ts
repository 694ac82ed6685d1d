import { callError } from "@portwise/ports";
import type { ExploreFailure } from "./explore.js";
import { parseLine, type TraceLine, troubleOf } from "./trace.js";
import { traceStyle } from "./trace-style.js";

const mostChainColumns = 8;
const columnRem = 15;

/** Text for a page. Controls that would hide or reorder it are shown as escapes. */
function text(value: string): string {
  return value
    .toWellFormed()
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\n\t]|\p{Bidi_Control}/gu, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

const isChain = (lane: string): boolean => /^[A-Z]\d*'?$/.test(lane);

interface Layout {
  /** The lanes of each column. */
  readonly columns: readonly (readonly string[])[];
  readonly columnOf: ReadonlyMap<string, number>;
}

/** Each process has a column. A run can have hundreds of chains, so one takes over the column of another that has ended. */
function layoutOf(lines: readonly TraceLine[]): Layout {
  const lastStep = new Map(lines.map(({ lane }, index) => [lane, index]));
  const started = new Set(lines.filter(({ action }) => action === "starts").map(({ lane }) => lane));
  const processes = [...lastStep.keys()].filter((lane) => lane !== "" && (started.has(lane) || !isChain(lane)));
  const columnOf = new Map(processes.map((lane, column) => [lane, column]));
  const chains: { lanes: string[]; busyUntil: number }[] = [];
  const isFew = lastStep.size <= mostChainColumns;
  for (const [index, { lane }] of lines.entries()) {
    if (lane === "" || columnOf.has(lane)) continue;
    let column = isFew ? undefined : chains.find(({ busyUntil }) => busyUntil < index);
    if (!column && chains.length === mostChainColumns)
      column = chains.reduce((a, b) => (b.busyUntil < a.busyUntil ? b : a));
    if (!column) {
      column = { lanes: [], busyUntil: 0 };
      chains.push(column);
    }
    column.lanes.push(lane);
    column.busyUntil = Math.max(column.busyUntil, lastStep.get(lane) ?? 0);
    columnOf.set(lane, processes.length + chains.indexOf(column));
  }
  return { columns: [...processes.map((name) => [name]), ...chains.map(({ lanes }) => lanes)], columnOf };
}

function card(line: TraceLine, isLabelled: boolean): string {
  const { lane, action, key, note } = line;
  const kind = troubleOf(line) ?? (lane === "" ? "clock" : action.startsWith("gets the answer") ? "reply" : "call");
  const parts = [text(action), key && `<bdi>${text(key)}</bdi>`, note && `→ ${text(note)}`].filter(Boolean);
  return `<div class="${kind}">${isLabelled ? `<b>${text(lane)}</b>` : ""}${parts.join(" ")}</div>`;
}

function row(line: TraceLine, step: number, { columns, columnOf }: Layout): string {
  const own = columnOf.get(line.lane);
  const cells =
    own === undefined
      ? [`<td colspan="${Math.max(columns.length, 1)}">${card(line, false)}</td>`]
      : columns.map((lanes, column) => `<td>${column === own ? card(line, lanes.length > 1) : ""}</td>`);
  return `<tr id="step-${step}"><th scope="row">${step}</th>${cells.join("")}</tr>`;
}

function links(lines: readonly TraceLine[]): string {
  const troubles = lines.flatMap((line, index) => {
    const kind = troubleOf(line);
    const what = `${line.lane} ${line.action}${line.note ? ` → ${line.note}` : ""}`;
    return kind ? [`<a class="${kind}" href="#step-${index + 1}">${index + 1}: ${text(what)}</a>`] : [];
  });
  return `<nav aria-label="Faults and crashes">${troubles.join("")}</nav>`;
}

/**
 * Draws a failed run of `explore` as HTML. One self-contained page: a lane for each process or chain of calls, with
 * faults and crashes marked. It has no script.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { explore, traceHtml } from "@portwise/adapter-memory";
 *
 * await explore(async ({ storage }) => {
 *   await Promise.all([storage.put("winner", "a"), storage.put("winner", "b")]);
 *   if ((await storage.get("winner"))?.text() !== "b") throw new Error("The order of the writes matters.");
 * }).catch((failure) => writeFile("trace.html", traceHtml(failure)));
 * ```
 */
export function traceHtml(failure: ExploreFailure): string {
  if (!Array.isArray(failure?.trace) || failure.trace.some((line) => typeof line !== "string"))
    throw callError("invalid-argument", "traceHtml", undefined, {
      detail: "Give the error that explore rejected with.",
    });
  const lines = failure.trace.map(parseLine);
  const layout = layoutOf(lines);
  const said = String(failure.message ?? "").replace(
    /\n(Steps \(\d+ of \d+[^\n]*:\n( +\d+ {2}.*\n)*|No simulator was called\.\n)Replay it with .*$/,
    "",
  );
  const headings = layout.columns.map(
    ([first = "", second]) => `<th scope="col">${second ? "Chains of calls" : text(first)}</th>`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>A failing run</title>
<style>${traceStyle}</style>
<h1>A failing run of <a href="#step-${lines.length}">${lines.length} ${lines.length === 1 ? "step" : "steps"}</a></h1>
<pre>${text(said)}</pre>
<p>Replay it with <code>{ seed: ${text(String(failure.seed))} }</code>.</p>
${links(lines)}
<table style="min-width: ${layout.columns.length * columnRem}rem; max-width: ${Math.max(layout.columns.length, 2) * columnRem * 2}rem">
<thead><tr><th scope="col">Step</th>${headings.join("")}</tr></thead>
<tbody>
${lines.map((line, index) => row(line, index + 1, layout)).join("\n")}
</tbody>
</table>
</html>
`;
}
