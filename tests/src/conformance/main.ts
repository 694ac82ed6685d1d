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
import { packageVersions, workspace } from "./discovery.js";
import { runTargets } from "./run-targets.js";
import { type PlannedTarget, platforms, runtimes, targetsOf } from "./targets.js";

const help = `Usage: pnpm conformance [platform...] [options]

Runs every role on every adapter. Platforms: ${platforms.join(", ")}. Default: all.

Options:
${sharedHelp}
  --ceph             Run s3 on a real Ceph gateway, not on the embedded server
  --firefox          Run indexeddb in Firefox, not in Chromium
  --runtime <name>   Run memory, node-fs and sqlite on ${runtimes.join(", ")} or all.
                     deno runs no node-fs, and workerd only memory. Installed on first use
  --out <folder>     Where the reports go. Default: reports
  -h, --help         Print this

Variables:
  PORTWISE_S3_ENDPOINT, PORTWISE_S3_BUCKET, PORTWISE_S3_ACCESS_KEY_ID, PORTWISE_S3_SECRET_ACCESS_KEY
                     Run s3 on your own bucket, under random prefixes that are deleted afterwards
  PORTWISE_S3_REGION, PORTWISE_S3_SESSION_TOKEN, PORTWISE_S3_PATH_STYLE
                     Optional, with the above
  CHROMIUM_PATH, FIREFOX_PATH
                     The browser to use
  PORTWISE_RUNTIMES  Where runtimes are installed. Default: ~/.cache/portwise/runtimes

Exit codes: 0 if rules ran and none failed; 1 if one failed, or a target crashed or could not
run; 2 for a misuse; 130 if interrupted.`;

function argumentsFor({ platform, runtime, host, s3 }: PlannedTarget): string[] {
  if (runtime) return [platform, "--runtime", runtime];
  return [platform, ...(s3 === "ceph" ? ["--ceph"] : []), ...(host === "firefox" ? ["--firefox"] : [])];
}

function leftOut(name: string): TargetRun {
  return { name, runtime: null, status: "left-out", message: "The platform was not asked for.", certificates: [] };
}

async function certifyPlatforms(args: Arguments, signal: AbortSignal): Promise<Report> {
  const targets = targetsOf(args, process.env);
  const selection = selectionOf(args);
  const folder = resolve(singleValue(args, "out") ?? join(workspace, "reports"));
  await clearReports(folder);

  const finished = await runTargets(targets, selection, signal);
  const runs = finished.map(({ run }) => run);
  // A target that did not start has no plan, and may be the one that a filter was meant for.
  if (runs.every(({ runtime }) => runtime !== null)) {
    const plan = finished.flatMap(({ ledger }) => ledger.plan);
    const complaint = unmatchedFilter(selection, plan);
    if (complaint) throw new Misuse(complaint);
  }

  const omitted = platforms.filter((name) => !targets.some(({ platform }) => platform === name));
  const report = createReport({
    suiteVersion: suiteVersion(),
    seed: selection.seed,
    packages: packageVersions(),
    targets: [...runs, ...omitted.map(leftOut)],
  });
  const replay = (name: string): string[] => targets.filter((target) => target.name === name).flatMap(argumentsFor);
  console.log(summaryOf(report, ({ target }) => ["pnpm", "conformance", ...replay(target)]));
  await writeReports(folder, report);
  return report;
}

process.exitCode = await exitCodeOf("pnpm conformance", async (signal) => {
  const args = readArguments(process.argv.slice(2), { ceph: "boolean", firefox: "boolean", runtime: "string" });
  if (!args.options.has("help")) return certifyPlatforms(args, signal);
  console.log(help);
  return undefined;
});
