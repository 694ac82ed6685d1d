import { type ChildProcess, spawn } from "node:child_process";
import { mkdtemp, open, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { RunEvent } from "../run/events.js";
import type { WorkerLog } from "../run/ledger.js";
import { mailboxIn } from "./mailbox.js";

export interface Assignment {
  /** The program and arguments that start a script which calls `work`. */
  command: readonly [string, ...string[]];
  job: unknown;
  env?: NodeJS.ProcessEnv;
  log: WorkerLog;
  signal: AbortSignal;
  onEvent?(event: RunEvent): void;
}

const pollMs = 50;
const startUpMs = 180_000;
const cleanUpMs = 30_000;
/** A worker whose event loop has not turned for this many stall limits is spinning, and cannot time itself out. */
const silenceFactor = 4;
const shortestSilenceMs = 3000;
const hasProcessGroups = process.platform !== "win32";

function killWithDescendants(worker: ChildProcess): void {
  if (worker.pid === undefined) return;
  if (!hasProcessGroups) return void worker.kill("SIGKILL");
  try {
    process.kill(-worker.pid, "SIGKILL");
  } catch {
    // The whole group has ended already.
  }
}

/** Gives the events that were appended since the last call. */
async function eventReader(path: string): Promise<{ read(): Promise<RunEvent[]>; close(): Promise<void> }> {
  const file = await open(path, "w+");
  const decoder = new TextDecoder();
  const buffer = new Uint8Array(1 << 16);
  let pending = "";
  return {
    async read() {
      for (;;) {
        const { bytesRead } = await file.read(buffer, 0, buffer.length, null);
        if (bytesRead === 0) break;
        pending += decoder.decode(buffer.subarray(0, bytesRead), { stream: true });
      }
      const lines = pending.split("\n");
      pending = lines.pop() ?? "";
      return lines.map((line) => JSON.parse(line) as RunEvent);
    },
    close: () => file.close(),
  };
}

/** Knows how long the worker may stay silent at each stage. */
class Watchdog {
  #limitMs = startUpMs;
  #heard = performance.now();

  hear(event: RunEvent): void {
    this.#heard = performance.now();
    if (event.type === "start") this.#limitMs = Math.max(event.stallMs * silenceFactor, shortestSilenceMs);
    else if (event.type !== "pulse") this.#limitMs = startUpMs;
  }

  complaint(): string | undefined {
    if (performance.now() - this.#heard <= this.#limitMs) return undefined;
    return `The process gave no sign of life for ${this.#limitMs} ms, and was stopped. Look for an endless loop, a blocking call, or a start-up that never ends.`;
  }
}

async function watch(assignment: Assignment, folder: string): Promise<string> {
  const { command, job, env, log, signal, onEvent } = assignment;
  const mailbox = mailboxIn(folder);
  await writeFile(mailbox.job, JSON.stringify(job));
  const events = await eventReader(mailbox.events);
  const [program, ...args] = command;
  // In a group of its own the worker is spared Ctrl-C, and so can finish cleaning up.
  const worker = spawn(program, [...args, folder], {
    env,
    stdio: ["ignore", "inherit", "inherit"],
    detached: hasProcessGroups,
  });
  let ending: string | undefined;
  const ended = new Promise<string>((resolve) => {
    worker.once("error", (error) => resolve(`The process could not be started. ${error.message}`));
    worker.once("exit", (code, killer) => {
      const how = killer ? `was killed by ${killer}` : `exited with code ${code}`;
      resolve(`The process ${how} before the run ended.`);
    });
  }).then((description) => (ending = description));

  const watchdog = new Watchdog();
  let stopBy: number | undefined;
  try {
    for (;;) {
      const endedBeforeReading = ending;
      for (const event of await events.read()) {
        watchdog.hear(event);
        log.record(event);
        onEvent?.(event);
      }
      const description = endedBeforeReading ?? watchdog.complaint();
      if (description !== undefined) return description;
      if (signal.aborted && stopBy === undefined) {
        stopBy = performance.now() + cleanUpMs;
        await writeFile(mailbox.stop, "");
      }
      if (stopBy !== undefined && performance.now() > stopBy) return "The process was stopped.";
      await sleep(pollMs);
    }
  } finally {
    killWithDescendants(worker);
    await ended;
    await events.close();
  }
}

/** Runs a job in a process of its own. Whatever that process does, this ends, and the log says what happened. */
export async function supervise(assignment: Assignment): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "portwise-run-"));
  try {
    const description = await watch(assignment, folder);
    assignment.log.close({ description, interrupted: assignment.signal.aborted });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
