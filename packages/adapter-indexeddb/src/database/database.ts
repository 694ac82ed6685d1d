import { callError, type DriverCall, type Durability, isPortError, onAbort } from "@portwise/ports";
import type { IDBPDatabase } from "idb";
import { Broadcast } from "./broadcast.js";
import { Connection } from "./connection.js";
import { databaseFailure, isUnexplained } from "./failure.js";
import { isAborted, type Job, runReads, runWrites, type Work } from "./job.js";
import type { Layout } from "./layout.js";
import { SharedRead } from "./shared-read.js";
import { Transaction } from "./transaction.js";

export interface DatabaseOptions {
  name: string;
  durability?: Durability;
}

type Mode = "read" | "write";

/** How an attempt at some jobs went wrong. */
interface Failure {
  readonly error: unknown;
  /** False if the database could not even be opened. */
  readonly connected: boolean;
  readonly mayHaveCommitted: boolean;
}

/** Bounds what the browser buffers for one commit, and how long other tabs wait for it. */
const maxSharedWrites = 128;
/** While a site's data is being cleared, a call may lose its connection and then fail to open the next. */
const maxAttempts = 3;

/**
 * Runs work in transactions, and opens nothing until the first call. A call rejects with a `PortError` about its
 * `subject`, or with its signal's reason as soon as its transaction can be rolled back.
 */
export class Database {
  readonly broadcast: Broadcast;
  readonly #connection: Connection;
  readonly #storeName: string;
  readonly #durability: Durability;
  readonly #waitingWrites: Job[] = [];
  #writing = false;
  /** The one that has just started or answered. No other can take a request now. */
  #sharedRead: SharedRead | undefined;

  /** `factory` is the function that the application gave the options to. */
  constructor(factory: string, options: DatabaseOptions, layout: Layout) {
    const { name, durability = "strict" } = options ?? {};
    if (typeof name !== "string" || name === "" || (durability !== "strict" && durability !== "relaxed")) {
      throw callError("invalid-argument", factory, undefined, {
        detail: 'The options must be { name: a non-empty string, durability?: "strict" or "relaxed" }.',
      });
    }
    this.broadcast = new Broadcast(name);
    this.#connection = new Connection(name, layout);
    this.#storeName = layout.store;
    this.#durability = durability;
  }

  /** Reads that come together, or each at once after the last, share a transaction. */
  async read<T>(call: DriverCall, subject: string | undefined, work: Work<T>): Promise<T> {
    const database = this.#connection.current;
    // An abort rolls a transaction back, so a read that has a signal needs one of its own.
    if (!database || call.signal) return this.#submit("read", call, subject, work);
    try {
      const shared = this.#readOn(database);
      const result = await this.#connection.waitFor(database, work(shared.transaction.store));
      this.#sharedRead = shared;
      return result;
    } catch (error) {
      if (isPortError(error)) throw error;
      // The transaction may have ended, or failed for another read. One of its own tells what is really wrong.
      this.#sharedRead = undefined;
      return this.#submit("read", call, subject, work);
    }
  }

  /** Resolves on commit. Writes that wait together share a transaction, and run in it one after another. */
  write<T>(call: DriverCall, subject: string | undefined, work: Work<T>): Promise<T> {
    // The last read's transaction ends before this write starts, so the next read need not try it.
    this.#sharedRead = undefined;
    return this.#submit("write", call, subject, work);
  }

  close(): void {
    this.#connection.close();
    this.broadcast.close();
  }

  #readOn(database: IDBPDatabase): SharedRead {
    if (!this.#sharedRead?.join(database)) {
      this.#sharedRead = new SharedRead(database, new Transaction(database, this.#storeName));
    }
    return this.#sharedRead;
  }

  #submit<T>(mode: Mode, call: DriverCall, subject: string | undefined, work: Work<T>): Promise<T> {
    const { signal } = call;
    if (signal?.aborted) return Promise.reject(signal.reason);
    let stopWatching = (): void => {};
    const result = new Promise<unknown>((resolve, reject) => {
      const job: Job = { call, subject, work, resolve, reject, transaction: undefined };
      stopWatching = onAbort(signal, () => {
        // If it is too late to roll back, the commit settles the job.
        if (!job.transaction || job.transaction.rollBack()) reject(signal?.reason);
      });
      if (mode === "read") void this.#settle("read", [job]);
      else this.#enqueueWrite(job);
    }) as Promise<T>;
    return signal ? result.finally(stopWatching) : result;
  }

  #enqueueWrite(job: Job): void {
    this.#waitingWrites.push(job);
    if (!this.#writing) void this.#drainWrites();
  }

  async #drainWrites(): Promise<void> {
    this.#writing = true;
    // Lets the other writes of this tick join.
    await Promise.resolve();
    while (this.#waitingWrites.length > 0) await this.#settle("write", this.#waitingWrites.splice(0, maxSharedWrites));
    this.#writing = false;
  }

  /** Settles every job, trying again where that is safe and may help. Never rejects. */
  async #settle(mode: Mode, jobs: readonly Job[], attempt = 1): Promise<void> {
    const failure = await this.#attempt(mode, jobs);
    if (!failure) return;
    const { error, connected, mayHaveCommitted } = failure;
    // An error with a reason, such as a full disk, always means that nothing was stored.
    const outcomeUnknown = mayHaveCommitted && isUnexplained(error);
    if (!outcomeUnknown && connected && jobs.length > 1) {
      // Halving finds the write that is to blame, and lets the others through.
      const half = Math.floor(jobs.length / 2);
      await this.#settle(mode, jobs.slice(0, half));
      await this.#settle(mode, jobs.slice(half));
    } else if (!outcomeUnknown && isUnexplained(error) && attempt < maxAttempts) {
      await this.#settle(mode, jobs, attempt + 1);
    } else {
      for (const job of jobs) job.reject(databaseFailure(error, job.call, job.subject, outcomeUnknown));
    }
  }

  /** Runs the jobs in one transaction. Either it settles them, or it gives the failure. */
  async #attempt(mode: Mode, jobs: readonly Job[]): Promise<Failure | undefined> {
    let database: IDBPDatabase;
    try {
      database = await this.#connection.get();
    } catch (error) {
      return { error, connected: false, mayHaveCommitted: false };
    }
    for (const job of jobs) if (isAborted(job)) job.reject(job.call.signal?.reason);
    const live = jobs.filter((job) => !isAborted(job));
    if (live.length === 0) return undefined;

    let transaction: Transaction | undefined;
    try {
      transaction = new Transaction(database, this.#storeName, mode === "write" ? this.#durability : undefined);
      for (const job of live) job.transaction = transaction;
      await this.#connection.waitFor(database, (mode === "write" ? runWrites : runReads)(transaction, live));
      return undefined;
    } catch (thrown) {
      // Read first: rolling back here would make a commit that was cut off look as if it had been undone.
      const mayHaveCommitted = transaction?.mayHaveCommitted ?? false;
      transaction?.rollBack();
      for (const job of live) job.transaction = undefined;
      const error = transaction?.error ?? thrown;
      // Browsers have many ways to say that a connection is lost, so any failure without a reason counts as that.
      if (isUnexplained(error) && !live.some(isAborted)) this.#connection.drop(database);
      return { error, connected: true, mayHaveCommitted };
    }
  }
}
