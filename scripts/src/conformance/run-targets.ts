import { EventEmitter, once } from "node:events";
import { chmod, mkdtemp } from "node:fs/promises";
import { join } from "node:path";
import type { TargetRun } from "@portwise/conformance/reports";
import type { HarnessJob } from "@portwise/conformance/workspace/cli/harness-worker";
import { Progress } from "@portwise/conformance/workspace/cli/progress";
import { supervise } from "@portwise/conformance/workspace/cli/supervisor";
import type { RunEvent } from "@portwise/conformance/workspace/run/events";
import { Ledger } from "@portwise/conformance/workspace/run/ledger";
import type { Selection } from "@portwise/conformance/workspace/run/selection";
import { scratchFolder } from "@portwise/rigs/scratch";
import { packageManifest } from "../workspace.js";
import { launchOf } from "./runtimes.js";
import type { PlannedTarget } from "./targets.js";

export interface FinishedTarget {
  run: TargetRun;
  ledger: Ledger;
}

interface TargetState {
  readonly target: PlannedTarget;
  readonly ledger: Ledger;
  /** Set if several workers may share the target's rules. */
  readonly claimsFolder: string | undefined;
  /** Whether a further worker could find rules to run. It is over once any worker has ended. */
  isJoinable: boolean;
  workers: number;
  showEvent?: (event: RunEvent) => void;
  /** What the runtime runs on, if it cannot tell by itself. */
  host?: string;
}

/** A worker starts its own servers and browser, which only pays if it gets this many rules. */
const fewestRulesForWorker = 10;

/** Runs a target's harness in a process of its own. */
async function runWorker(
  state: TargetState,
  selection: Selection,
  signal: AbortSignal,
  onEvent: (event: RunEvent) => void,
): Promise<void> {
  const log = state.ledger.addWorker();
  // As the worker's temp directory, this takes with it whatever a crashed worker leaves.
  const scratch = await scratchFolder();
  try {
    // Under root, PostgreSQL runs as another user, who must be able to reach its own folder in here.
    await chmod(scratch.path, 0o711);
    const { command, harnessFile, env: own, host, timeoutMs } = await launchOf(state.target, scratch.path, signal);
    state.host = host;
    const timed = { ...selection, timeoutMs: selection.timeoutMs ?? timeoutMs };
    const job: HarnessJob = {
      path: harnessFile,
      selection: timed,
      oneOfSeveral: true,
      claimsFolder: state.claimsFolder,
    };
    const temp = { TMPDIR: scratch.path, TEMP: scratch.path, TMP: scratch.path };
    const env = { ...process.env, ...temp, ...own, DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1" };
    await supervise({ command, job, env, log, signal, onEvent });
  } catch (error) {
    log.close({ description: (error as Error).message, interrupted: signal.aborted });
  } finally {
    await scratch.remove();
  }
}

/** The target in which one more worker would get the most rules, if that is enough. */
function mostBehind(states: readonly TargetState[]): TargetState | undefined {
  const share = ({ ledger, workers }: TargetState): number => (ledger.selected - ledger.done) / (workers + 1);
  return states
    .filter((state) => state.isJoinable && share(state) >= fewestRulesForWorker)
    .sort((a, b) => share(b) - share(a))[0];
}

function resultOf({ target, ledger, host }: TargetState): FinishedTarget {
  const run = ledger.close();
  const { version } = packageManifest(target.adapter.folder);
  const certificates = run.certificates.map((each) => ({ ...each, adapterVersion: each.adapterVersion ?? version }));
  const runtime = host && run.runtime ? `${run.runtime} on ${host}` : run.runtime;
  return { ledger, run: { ...run, runtime, certificates } };
}

/**
 * Runs the targets in several worker processes at once, and gives their results in the order of `targets`. When
 * every target has started, a free worker joins the one that has the most rules left.
 */
export async function runTargets(
  targets: readonly PlannedTarget[],
  selection: Selection,
  { workers, signal }: { workers: number; signal: AbortSignal },
): Promise<FinishedTarget[]> {
  const claims = await scratchFolder();
  const states: TargetState[] = [];
  for (const target of targets) {
    // Another runtime is installed on first use, and with --bail no rule may start after one has failed.
    const isJoinable = target.runtime === undefined && !selection.bail;
    const claimsFolder = isJoinable ? await mkdtemp(join(claims.path, "claims-")) : undefined;
    states.push({ target, ledger: new Ledger(target.name, selection.seed), claimsFolder, isJoinable, workers: 0 });
  }
  const progress = new Progress();
  const changes = new EventEmitter().setMaxListeners(workers);
  const bail = new AbortController();
  const stop = AbortSignal.any([signal, bail.signal]);

  async function workOn(state: TargetState): Promise<void> {
    state.workers++;
    state.showEvent ??= progress.follow(state.ledger);
    await runWorker(state, selection, stop, (event) => {
      state.showEvent?.(event);
      if (event.type === "plan") changes.emit("change");
    });
    state.isJoinable = false;
    if (--state.workers === 0) progress.drop(state.ledger);
    if (selection.bail && state.ledger.close().certificates.some(({ passed }) => !passed)) bail.abort();
    changes.emit("change");
  }

  // The run is shortest when the slow targets start first, and those are the ones with a real backend.
  const lightness = ({ adapter }: PlannedTarget): number => Number(!adapter.variants) + Number(!adapter.backend);
  const unstarted = states.toSorted((a, b) => lightness(a.target) - lightness(b.target));
  async function lane(): Promise<void> {
    while (!stop.aborted) {
      const next = unstarted.shift() ?? mostBehind(states);
      if (next) await workOn(next);
      // How many rules a target has is only known once its first worker has loaded the harness.
      else if (states.some((state) => state.isJoinable && state.ledger.plan.length === 0))
        await once(changes, "change");
      else return;
    }
  }

  await Promise.all(Array.from({ length: workers }, lane)).finally(claims.remove);
  return states.map(resultOf);
}
