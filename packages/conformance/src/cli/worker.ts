import { appendFileSync, existsSync, readFileSync } from "node:fs";
import process from "node:process";
import { show } from "../checks/show.js";
import type { Host } from "../run/run-suites.js";
import { Misuse } from "./arguments.js";
import { mailboxIn } from "./mailbox.js";

const stopPollMs = 100;
const flushMs = 1000;

function runtimeName(): string {
  const name = ["bun", "deno"].find((each) => process.versions[each]) ?? "node";
  return `${name} ${process.versions[name]}`;
}

/** An error's message, followed by those of its causes. */
export function messageOf(error: unknown, depth = 0): string {
  if (!(error instanceof Error)) return show(error);
  if (error.cause === undefined || depth >= 3) return error.message;
  return `${error.message}\ncaused by: ${messageOf(error.cause, depth + 1)}`;
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The worker's side of `supervise`: does the job, then ends the process, whatever an adapter has left open. */
export async function work<Job>(
  doJob: (job: Job, host: Host & { signal: AbortSignal }) => Promise<void>,
): Promise<never> {
  const mailbox = mailboxIn(process.argv.at(-1) ?? "");
  const supervisor = process.ppid;
  const stop = new AbortController();
  const lookForStop = (): void => {
    if (existsSync(mailbox.stop) || !isAlive(supervisor)) stop.abort();
  };
  setInterval(lookForStop, stopPollMs).unref();
  // Windows has no process groups, so Ctrl-C arrives here too.
  if (process.platform === "win32") process.on("SIGINT", () => stop.abort());

  const escaped: unknown[] = [];
  for (const event of ["uncaughtException", "unhandledRejection"]) {
    // Where a fixture listens too, it expects the error, and the process would have survived it.
    process.prependListener(event as "uncaughtException", (error) => {
      if (process.listenerCount(event) === 1) escaped.push(error);
    });
  }
  const emit: Host["emit"] = (event) => {
    appendFileSync(mailbox.events, `${JSON.stringify(event)}\n`);
    lookForStop();
  };

  try {
    const job = JSON.parse(readFileSync(mailbox.job, "utf8")) as Job;
    await doJob(job, { runtime: runtimeName(), escaped, signal: stop.signal, emit });
  } catch (error) {
    emit({ type: error instanceof Misuse ? "misuse" : "error", message: messageOf(error) });
  }
  // What an adapter logged may still be on its way into a pipe.
  await new Promise((resolve) => {
    setTimeout(resolve, flushMs);
    process.stdout.write("", () => process.stderr.write("", resolve));
  });
  return process.exit(0);
}
