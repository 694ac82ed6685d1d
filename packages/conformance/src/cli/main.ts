import { statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { createReport, type Report } from "../reports/report.js";
import { Ledger } from "../run/ledger.js";
import { type Arguments, Misuse, readArguments, selectionOf, sharedHelp, singleValue } from "./arguments.js";
import { exitCodeOf } from "./command.js";
import type { HarnessJob } from "./harness-worker.js";
import { packageAround, suiteVersion } from "./manifest.js";
import { Progress } from "./progress.js";
import { clearReports, writeReports } from "./report-folder.js";
import { summaryOf } from "./summary.js";
import { supervise } from "./supervisor.js";

const name = "portwise-conformance";
const defaultFolder = "conformance-reports";

const help = `Usage: ${name} <harness file> [options]

Runs Portwise's role suites on your adapter, and writes a certificate. The harness file is a
module whose default export is a suite, or a list of suites:

  import { storageRole, suite } from "@portwise/conformance";
  export default suite(storageRole, { name: "myStorage", setUp: () => ({ storage: myStorage() }) });

It may also export a function afterAll, which runs once after the last rule.

Options:
${sharedHelp}
  --out <folder>     Where certificate.json, junit.xml, badge.svg and matrix.html go.
                     Default: ${defaultFolder}
  --version          Print the suite's version
  -h, --help         Print this

Exit codes: 0 if rules ran and none failed; 1 if one failed, the run crashed or nothing ran;
2 for a misuse; 130 if interrupted.`;

function harnessFileOf({ positionals }: Arguments): string {
  const [file, another] = positionals;
  if (file === undefined) throw new Misuse(`Name a harness file: ${name} <harness file> [options]`);
  if (another !== undefined)
    throw new Misuse(`Name one harness file, not ${positionals.length}. It can export a list of suites.`);
  let isFile: boolean;
  try {
    isFile = statSync(file).isFile();
  } catch (error) {
    throw new Misuse(`There is no harness file at ${resolve(file)} (${(error as NodeJS.ErrnoException).code}).`);
  }
  if (!isFile) throw new Misuse(`${resolve(file)} is not a file. Name the harness file itself.`);
  return file;
}

async function certifyFile(args: Arguments, signal: AbortSignal): Promise<Report> {
  const file = harnessFileOf(args);
  const job: HarnessJob = { path: resolve(file), selection: selectionOf(args) };
  const { seed } = job.selection;
  const folder = singleValue(args, "out") ?? defaultFolder;
  await clearReports(folder);

  const ledger = new Ledger(basename(file), seed);
  const progress = new Progress();
  const worker = fileURLToPath(new URL("./harness-worker.js", import.meta.url));
  const command = [process.execPath, ...process.execArgv, worker] as const;
  await supervise({ command, job, log: ledger.addWorker(), signal, onEvent: progress.follow(ledger) });
  const run = ledger.close();
  progress.drop(ledger);
  if (ledger.misuse !== undefined) throw new Misuse(ledger.misuse);

  const owner = packageAround(dirname(job.path));
  const certificates = run.certificates.map((each) => ({
    ...each,
    adapterVersion: each.adapterVersion ?? owner?.version,
  }));
  const packages = owner && { [owner.name]: owner.version };
  const report = createReport({ suiteVersion: suiteVersion(), seed, packages, targets: [{ ...run, certificates }] });
  console.log(summaryOf(report, () => ["npx", name, file]));
  await writeReports(folder, report);
  return report;
}

/** The `portwise-conformance` command. Gives its exit code. */
export function main(argv: readonly string[]): Promise<number> {
  return exitCodeOf(name, async (signal) => {
    const args = readArguments(argv, { version: "boolean" });
    if (args.options.has("help")) console.log(help);
    else if (args.options.has("version")) console.log(suiteVersion());
    else return certifyFile(args, signal);
    return undefined;
  });
}
