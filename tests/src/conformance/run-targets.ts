import type { TargetRun } from "@portwise/conformance/reports";
import { Progress } from "@portwise/conformance/workspace/cli/progress";
import { supervise } from "@portwise/conformance/workspace/cli/supervisor";
import { Ledger } from "@portwise/conformance/workspace/run/ledger";
import type { Selection } from "@portwise/conformance/workspace/run/selection";
import { scratchFolder } from "@portwise/rigs/scratch";
import { packageVersions, suiteFilesOf } from "./discovery.js";
import type { PlatformJob } from "./job.js";
import { workerCommand } from "./runtimes.js";
import type { PlannedTarget } from "./targets.js";

export interface FinishedTarget {
  run: TargetRun;
  ledger: Ledger;
}

const targetsAtOnce = 2;

async function runTarget(
  target: PlannedTarget,
  selection: Selection,
  progress: Progress,
  signal: AbortSignal,
): Promise<FinishedTarget> {
  const { name, platform, host, s3 } = target;
  const ledger = new Ledger(name, selection.seed);
  const onEvent = progress.follow(ledger);
  // As the worker's temp directory, this takes with it whatever a crashed worker leaves.
  const scratch = await scratchFolder();
  try {
    const version = packageVersions()[`@portwise/adapter-${platform}`] ?? "unknown";
    const job: PlatformJob = { platform, version, host, s3, selection, suiteFiles: suiteFilesOf(platform) };
    const command = await workerCommand(target, scratch.path, signal);
    const temp = { TMPDIR: scratch.path, TEMP: scratch.path, TMP: scratch.path };
    const env = { ...process.env, ...temp, DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1" };
    return { ledger, run: await supervise({ command, job, env, ledger, signal, onEvent }) };
  } catch (error) {
    return { ledger, run: ledger.close({ description: (error as Error).message, interrupted: signal.aborted }) };
  } finally {
    progress.drop(ledger);
    await scratch.remove();
  }
}

/** Runs the targets a few at a time, and gives their results in the order of `targets`. */
export async function runTargets(
  targets: readonly PlannedTarget[],
  selection: Selection,
  signal: AbortSignal,
): Promise<FinishedTarget[]> {
  const progress = new Progress();
  const finished: FinishedTarget[] = [];
  const bail = new AbortController();
  const stop = AbortSignal.any([signal, bail.signal]);
  // The platforms are listed fastest first, and the run is shortest when the slow ones start first.
  const queue = [...targets.entries()].reverse().values();
  const lane = async (): Promise<void> => {
    for (const [index, target] of queue) {
      if (stop.aborted) {
        const ledger = new Ledger(target.name, selection.seed);
        finished[index] = { ledger, run: ledger.close({ description: "It never started.", interrupted: true }) };
        continue;
      }
      const result = await runTarget(target, selection, progress, stop);
      finished[index] = result;
      if (selection.bail && result.run.certificates.some(({ passed }) => !passed)) bail.abort();
    }
  };
  await Promise.all(Array.from({ length: targetsAtOnce }, lane));
  return finished;
}
