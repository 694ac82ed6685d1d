import { type DriverCall, isPortError } from "@portwise/ports";
import type { Store, Transaction } from "./transaction.js";

/**
 * What a call does in a transaction. It awaits nothing but the store's requests, and may be run again if its
 * transaction is rolled back or has already ended. It may refuse with a `PortError` only before it has changed anything.
 */
export type Work<T> = (store: Store) => T | Promise<T>;

/** A call's work, from when it is submitted until the call is settled. */
export interface Job {
  readonly call: DriverCall;
  /** The key or record that its errors name. */
  readonly subject: string | undefined;
  readonly work: Work<unknown>;
  readonly resolve: (value: unknown) => void;
  readonly reject: (error: unknown) => void;
  /** The transaction that it is in now. */
  transaction: Transaction | undefined;
}

export function isAborted(job: Job): boolean {
  return job.call.signal?.aborted ?? false;
}

/** Resolves each job as soon as it has its answer. */
export async function runReads(transaction: Transaction, jobs: readonly Job[]): Promise<void> {
  for (const job of jobs) job.resolve(await job.work(transaction.store));
}

/** Runs the jobs one after another, commits, and only then settles them. If it throws, it has settled none. */
export async function runWrites(transaction: Transaction, jobs: readonly Job[]): Promise<void> {
  const settlers: (() => void)[] = [];
  for (const job of jobs) {
    try {
      const value = await job.work(transaction.store);
      settlers.push(() => job.resolve(value));
    } catch (error) {
      if (!isPortError(error)) throw error;
      // A refusal waits for the commit too, since it may rest on an earlier write of the same transaction.
      settlers.push(() => job.reject(error));
    }
  }
  await transaction.commit({ abortable: jobs.some((job) => job.call.signal !== undefined) });
  for (const settle of settlers) settle();
}
