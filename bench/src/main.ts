import { fork } from "node:child_process";
import { once } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { scratchFolder } from "@portwise/rigs/scratch";
import type { Order } from "./group-process.js";
import { groups } from "./groups.js";
import type { Result } from "./measuring/session.js";
import { chartOf } from "./report/chart.js";
import { reportOf, withReport } from "./report/page.js";
import { cellsOf, type GroupResult } from "./report/tables.js";

const usage = `Usage: pnpm bench [group...] [options]

Measures Portwise against comparable libraries and the bare backends. Progress goes to
standard error, and the tables to standard output. A missed target is not a failure.

Groups: ${groups.join(", ")}. Default: all.

  --work <pattern>    Only work whose name matches, such as "^get$", "growing" or "stall"
  --rounds <n>        Rounds for each comparison (default 15)
  --slice <ms>        How long each side runs in a round (default 40)
  --cpu-time          Divide by the process's CPU time: steadier on a busy machine, but
                      blind to waiting for a disk or server. The browser ignores it
  --profile <folder>  Write a V8 CPU profile of each group there
  --write             Put the tables and the chart in docs/performance.md. Only for a whole run
  --help              Show this`;

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      work: { type: "string", default: "" },
      rounds: { type: "string", default: "15" },
      slice: { type: "string", default: "40" },
      "cpu-time": { type: "boolean", default: false },
      profile: { type: "string" },
      write: { type: "boolean", default: false },
      help: { type: "boolean", short: "h", default: false },
    },
  });
  const unknown = positionals.find((group) => !groups.includes(group));
  if (unknown !== undefined) throw new Error(`There is no group "${unknown}".`);
  const plan = { rounds: Number(values.rounds), sliceMs: Number(values.slice), work: new RegExp(values.work).source };
  if (![plan.rounds, plan.sliceMs].every((value) => Number.isInteger(value) && value > 0)) {
    throw new Error("--rounds and --slice take a whole number from 1.");
  }
  if (values.write && (positionals.length > 0 || values.work || values["cpu-time"] || values.profile)) {
    throw new Error("--write replaces every table, so it takes no group, --work, --cpu-time or --profile.");
  }
  return { ...values, plan, chosen: positionals.length > 0 ? positionals : groups };
}

type Options = ReturnType<typeof readOptions>;

/** Adds to `results`, and says whether the group ran to its end. */
async function runGroup(group: string, options: Options, results: GroupResult[]): Promise<boolean> {
  const started = performance.now();
  const folder = await scratchFolder();
  const order: Order = { group, folder: folder.path, plan: options.plan, cpuTime: options["cpu-time"] };
  const child = fork(new URL("group-process.js", import.meta.url), [JSON.stringify(order)], {
    execArgv: options.profile
      ? ["--cpu-prof", `--cpu-prof-dir=${resolve(options.profile)}`, `--cpu-prof-name=${group}.cpuprofile`]
      : [],
  });
  child.on("message", (message) => {
    const result = { ...(message as Result), group };
    results.push(result);
    if (result.table !== "settings") console.error(cellsOf(result).filter(Boolean).join(" | "));
  });
  // An interrupted run must still remove its files, which are many.
  const interrupt = (): void => {
    process.exitCode = 130;
    child.kill();
  };
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  const [code] = await once(child, "close");
  await folder.remove();
  process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
  console.error(
    `${group} ${code === 0 ? "took" : "FAILED after"} ${Math.round((performance.now() - started) / 1000)} s`,
  );
  return code === 0;
}

async function main(): Promise<number> {
  let options: Options;
  try {
    options = readOptions();
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${usage}`);
    return 2;
  }
  if (options.help) {
    console.log(usage);
    return 0;
  }
  const results: GroupResult[] = [];
  let whole = true;
  for (const group of options.chosen) {
    if (!(await runGroup(group, options, results))) whole = false;
    if (process.exitCode) return Number(process.exitCode);
  }
  const { rounds, sliceMs } = options.plan;
  const command = ["pnpm bench", ...process.argv.slice(2)].join(" ");
  const report = reportOf(
    results,
    command,
    `${rounds}, of about ${sliceMs} ms for each side. In slow or uneven rows half as many, up to four times as long`,
  );
  console.log(report);
  if (options.write && whole) {
    const page = new URL("../../docs/performance.md", import.meta.url);
    await writeFile(page, withReport(await readFile(page, "utf8"), report));
    await writeFile(new URL("performance.svg", page), chartOf(results));
  }
  return whole ? 0 : 1;
}

process.exitCode = await main();
