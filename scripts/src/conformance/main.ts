import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { createReport, type Report, type TargetRun } from "@portwise/conformance/reports";
import {
  type Arguments,
  Misuse,
  readArguments,
  selectionOf,
  sharedHelp,
  singleValue,
} from "@portwise/conformance/workspace/cli/arguments";
import { exitCodeOf } from "@portwise/conformance/workspace/cli/command";
import { suiteVersion } from "@portwise/conformance/workspace/cli/manifest";
import { clearReports, writeReports } from "@portwise/conformance/workspace/cli/report-folder";
import { summaryOf } from "@portwise/conformance/workspace/cli/summary";
import { unmatchedFilter } from "@portwise/conformance/workspace/run/selection";
import { adapters, packageFolders, packageManifest, workspace } from "../workspace.js";
import { runTargets } from "./run-targets.js";
import { planOf, runtimes, variantFlags } from "./targets.js";

const known = adapters();
const flags = [...variantFlags(known)];
/** More than there are cores, since the failure rules spend much of their time waiting for retries. */
const defaultWorkers = Math.min(availableParallelism() + 2, 12);

const help = `Usage: pnpm conformance [adapter...] [options]

Runs each adapter's harness. Default: all of them.
Adapters: ${known.map(({ name }) => name).join(", ")}

Options:
${sharedHelp}
${flags.map(([flag, { description, names }]) => `  --${flag.padEnd(17)}${description} (${names.join(", ")})`).join("\n")}
  --runtime <name>   Run on ${runtimes.join(", ")} or all. Each runs
                     the adapters whose manifests list it, and is installed on first use.
                     Wine must be installed already, and is not part of all
  --workers <n>      How many processes run rules at once. Default: ${defaultWorkers}
  --out <folder>     Where the reports go. Default: reports
  -h, --help         Print this

docs/conformance.md lists the variables that choose your own server or browser.

Exit codes: 0 if rules ran and none failed; 1 if one failed, or a target crashed or could not
run; 2 for a misuse; 130 if interrupted.`;

function leftOutRun({ name, reason }: { name: string; reason: string }): TargetRun {
  return { name, runtime: null, status: "left-out", message: reason, certificates: [] };
}

function workersOf(args: Arguments): number {
  const given = singleValue(args, "workers") ?? String(defaultWorkers);
  if (!/^[1-9]\d?$/.test(given)) throw new Misuse(`--workers takes a whole number from 1 to 99, not "${given}".`);
  return Number(given);
}

function packageVersions(): Record<string, string> {
  const manifests = packageFolders().map((folder) => packageManifest(folder));
  return Object.fromEntries(manifests.map(({ name, version }) => [name, version]));
}

async function certifyAdapters(args: Arguments, signal: AbortSignal): Promise<Report> {
  const { targets, leftOut } = planOf(known, args, process.env);
  const selection = selectionOf(args);
  const workers = workersOf(args);
  const folder = resolve(singleValue(args, "out") ?? join(workspace, "reports"));
  await clearReports(folder);

  const finished = await runTargets(targets, selection, { workers, signal });
  const runs = finished.map(({ run }) => run);
  // A target that did not start has no plan, and may be the one that a filter was meant for.
  if (runs.every(({ runtime }) => runtime !== null)) {
    const plan = finished.flatMap(({ ledger }) => ledger.plan);
    const complaint = unmatchedFilter(selection, plan);
    if (complaint) throw new Misuse(complaint);
  }

  const report = createReport({
    suiteVersion: suiteVersion(),
    seed: selection.seed,
    packages: packageVersions(),
    targets: [...runs, ...leftOut.map(leftOutRun)],
  });
  const replay = (name: string): readonly string[] => targets.find((target) => target.name === name)?.args ?? [];
  console.log(summaryOf(report, ({ target }) => ["pnpm", "conformance", ...replay(target)]));
  await writeReports(folder, report);
  return report;
}

process.exitCode = await exitCodeOf("pnpm conformance", async (signal) => {
  const switches = Object.fromEntries(flags.map(([flag]) => [flag, "boolean" as const]));
  const args = readArguments(process.argv.slice(2), { ...switches, runtime: "string", workers: "string" });
  if (!args.options.has("help")) return certifyAdapters(args, signal);
  console.log(help);
  return undefined;
});
