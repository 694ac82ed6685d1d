import { callError, type DriverCall, type Durability, isPortError, onAbort, type PortError } from "@portwise/ports";
import { maxSharedWrites } from "../limits.js";
import { connectionTo, type Layout } from "./connection.js";
import { databaseFailure } from "./failure.js";

/**
 * What a call does in a transaction. It awaits nothing but the store's requests, and may be run again
 * if its transaction is rolled back. It may refuse with a `PortError` only before it has changed anything.
 */
export type Work<T> = (store: IDBObjectStore) => T | Promise<T>;

/** Both calls reject with a `PortError` about `subject`, or as soon as they safely can with the signal's reason. */
export interface Database {
  read<T>(call: DriverCall, subject: string | undefined, work: Work<T>): Promise<T>;
  /** Resolves on commit. Writes that wait together share a transaction, and run in it one after another. */
  write<T>(call: DriverCall, subject: string | undefined, work: Work<T>): Promise<T>;
  close(): void;
}

interface DatabaseOptions {
  name: string;
  durability?: Durability;
}

interface Job {
  readonly call: DriverCall;
  readonly subject: string | undefined;
  readonly work: Work<unknown>;
  readonly resolve: (value: unknown) => void;
  readonly reject: (error: unknown) => void;
  /** Rolls back the transaction that the job is in. False if it is too late for that. */
  rollBack?: () => boolean;
}

/** Checks the options that `factory` was given. Opens nothing until the first call. */
export function databaseOf(factory: string, options: DatabaseOptions, layout: Omit<Layout, "name">): Database {
  const { name, durability = "strict" } = options ?? {};
  if (typeof name !== "string" || !name || (durability !== "strict" && durability !== "relaxed")) {
    throw callError("invalid-argument", factory, undefined, {
      detail: 'The options must be { name: a non-empty string, durability?: "strict" or "relaxed" }.',
    });
  }
  const connection = connectionTo({ ...layout, name });
  const queue: Job[] = [];
  let draining = false;

  /** Settles every job, and never rejects. */
  async function transact(jobs: Job[], writes: boolean, retried?: boolean): Promise<void> {
    let database: IDBDatabase | undefined;
    let committing = false;
    let rolledBack = false;
    try {
      database = await connection.get();
      jobs = jobs.filter(({ call: { signal }, reject }) => !signal?.aborted || reject(signal.reason));
      if (!jobs.length) return;
      const transaction = writes
        ? database.transaction(layout.store, "readwrite", { durability })
        : database.transaction(layout.store);
      const store = transaction.objectStore(layout.store);
      const rollBack = (): boolean => {
        try {
          transaction.abort();
          rolledBack = true;
        } catch {
          // It has ended, or has begun to commit.
        }
        return rolledBack;
      };
      for (const job of jobs) job.rollBack = rollBack;
      // A refusal waits for the commit too, since it may rest on an earlier write of the same transaction.
      const answers: (() => void)[] = [];
      for (const job of jobs) {
        try {
          const value = await job.work(store);
          if (!writes) return job.resolve(value);
          answers.push(() => job.resolve(value));
        } catch (error) {
          if (!writes || !isPortError(error)) {
            rollBack();
            throw transaction.error ?? error;
          }
          answers.push(() => job.reject(error));
        }
      }
      committing = true;
      // Saves a round trip, but could not be taken back for a signal while another tab holds up the transaction.
      if (!jobs.some((job) => job.call.signal)) transaction.commit();
      // After `commit()`, Firefox gives the true reason for an abort only on the request that caused it.
      let requestError: unknown;
      transaction.onerror = (event) => {
        requestError ??= (event.target as IDBRequest).error;
      };
      const ending = await new Promise<Event>((resolve) => {
        // Chromium tells a committing transaction nothing when it closes the connection, say to clear the site's data.
        transaction.oncomplete = transaction.onabort = transaction.db.onclose = resolve;
      });
      if (ending.type !== "complete") throw requestError ?? transaction.error;
      for (const answer of answers) answer();
    } catch (error) {
      const failed = jobs.map((job) => {
        job.rollBack = undefined;
        return databaseFailure(error, job.call, job.subject, committing && !rolledBack);
      });
      const { retryable, outcomeUnknown } = failed[0] as PortError;
      // Browsers have many ways to say that a connection is lost, so any failure without a reason counts as that.
      if (database && retryable && !jobs.some((job) => job.call.signal?.aborted)) connection.drop(database);
      if (database && !outcomeUnknown) {
        // Halving finds the write that is to blame, and lets the others through.
        if (jobs.length > 1) {
          const half = jobs.length >> 1;
          await transact(jobs.slice(0, half), writes);
          return transact(jobs.slice(half), writes);
        }
        if (retryable && !retried) return transact(jobs, writes, true);
      }
      for (const job of jobs) job.reject(failed.shift());
    }
  }

  async function enqueue(job: Job): Promise<void> {
    queue.push(job);
    if (draining) return;
    draining = true;
    // Lets the other writes of this tick join.
    await Promise.resolve();
    while (queue.length) await transact(queue.splice(0, maxSharedWrites), true);
    draining = false;
  }

  const submit =
    (start: (job: Job) => Promise<void>) =>
    <T>(call: DriverCall, subject: string | undefined, work: Work<T>): Promise<T> => {
      const { signal } = call;
      let unwatch!: () => void;
      const answer = new Promise<unknown>((resolve, reject) => {
        const job: Job = { call, subject, work, resolve, reject };
        unwatch = onAbort(signal, () => {
          if (job.rollBack?.() ?? true) reject(signal?.reason);
        });
        if (!signal?.aborted) void start(job);
      }) as Promise<T>;
      return signal ? answer.finally(unwatch) : answer;
    };

  return { read: submit((job) => transact([job], false)), write: submit(enqueue), close: connection.close };
}
