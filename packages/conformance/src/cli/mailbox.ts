import { join } from "node:path";

export interface Mailbox {
  /** The worker's task, as JSON. */
  job: string;
  /** The worker's events, one JSON line each. */
  events: string;
  /** Exists once the worker should stop. */
  stop: string;
}

/**
 * The files through which a supervisor and its worker talk. Unlike a pipe or an IPC channel, a file is written
 * synchronously on every runtime, so the last event before a crash always arrives.
 */
export function mailboxIn(folder: string): Mailbox {
  return { job: join(folder, "job.json"), events: join(folder, "events.jsonl"), stop: join(folder, "stop") };
}
