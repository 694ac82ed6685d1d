import { type Clock, callError, isPortError, type Storage, untilAborted } from "@portwise/ports";
import { sha256 } from "./bytes.js";
import { type CacheEntry, decodeEntry, encodeEntry } from "./cache-entry.js";

export interface CacheStoreOptions {
  readonly storage: Storage;
  readonly clock: Clock;
  readonly storageTimeoutMs: number;
  readonly onError: ((error: unknown) => void) | undefined;
}

/** Whose answer to what. */
export interface CacheQuery {
  readonly url: string;
  readonly credentials: readonly (readonly [string, string])[];
  readonly headers: Headers;
}

/** What is going on in this process for one URL. */
interface Activity {
  /** Counts invalidations, so that an answer which was on its way during one is not stored. */
  generation: number;
  /** The stored answers are out of date, and deleting them has not succeeded yet. */
  outdated: boolean;
  visitors: number;
  /** Writes take turns, and lookups wait for them. */
  writing: Promise<unknown>;
}

/** One request's use of the store, from before it is sent until its answer is stored or given up. */
export interface Visit {
  find(): Promise<CacheEntry | undefined>;
  /** Stores the entry, or deletes the one that `find` gave. */
  keep(entry: CacheEntry | undefined): Promise<void>;
  end(): void;
}

const mostOutdated = 10_000;

export function varyNames(entry: Pick<CacheEntry, "headers">): string[] {
  return [...new Set(entry.headers.vary?.toLowerCase().match(/[^\s,]+/g))].sort();
}

/** Entries on a storage. Nothing here rejects or waits without bound: a failure is a miss, and goes to `onError`. */
export class CacheStore {
  readonly #options: CacheStoreOptions;
  readonly #activities = new Map<string, Activity>();

  constructor(options: CacheStoreOptions) {
    this.#options = options;
  }

  visit({ url, credentials, headers }: CacheQuery): Visit {
    const { storage } = this.#options;
    const activity = this.#enter(url);
    const { generation } = activity;
    const mainKey = async (): Promise<string> =>
      `${await sha256(url)}/${await sha256(JSON.stringify([url, credentials]))}`;
    const variantKey = async (main: string, vary: readonly string[]): Promise<string> =>
      `${main}-${await sha256(JSON.stringify([url, vary.map((name) => [name, headers.get(name)])]))}`;
    let foundAt: string | undefined;
    let writable = true;
    let ended = false;

    const read = async (key: string) => {
      const stored = await this.#timed((signal) => storage.get(key, { signal }));
      return stored && decodeEntry(key, stored.bytes);
    };
    const find = async (): Promise<CacheEntry | undefined> => {
      await activity.writing;
      if (activity.outdated) await this.#write(activity, () => this.#purge(url, activity));
      if (activity.outdated) return undefined;
      let key = await mainKey();
      let found = await read(key);
      if (found && "vary" in found) {
        key = await variantKey(key, found.vary);
        found = await read(key);
      }
      if (!found || "vary" in found) return undefined;
      foundAt = key;
      return found;
    };
    const keep = async (entry: CacheEntry | undefined): Promise<void> => {
      if (!writable || activity.outdated || activity.generation !== generation) return;
      const old = foundAt;
      if (!entry) return old === undefined ? undefined : this.#timed((signal) => storage.delete(old, { signal }));
      const main = await mainKey();
      const vary = varyNames(entry);
      const key = vary.length === 0 ? main : await variantKey(main, vary);
      for (const [at, content] of [[key, entry] as const, ...(key === main ? [] : [[main, { vary }] as const])]) {
        const bytes = await encodeEntry(at, content);
        await this.#timed((signal) => storage.put(at, bytes, { signal }));
      }
    };

    return {
      find: () =>
        find().catch((error: unknown) => {
          // What could not be read may be in a newer format, unless it is known to be damaged.
          writable = isPortError(error, "corrupt");
          return this.#report(error);
        }),
      keep: (entry) => this.#write(activity, () => keep(entry)),
      end: () => {
        if (!ended) this.#leave(url, activity);
        ended = true;
      },
    };
  }

  /** Forgets every user's answers for a URL. */
  async invalidate(url: string): Promise<void> {
    const activity = this.#enter(url);
    activity.generation++;
    activity.outdated = true;
    await this.#write(activity, () => this.#purge(url, activity));
    this.#leave(url, activity);
  }

  async #purge(url: string, activity: Activity): Promise<void> {
    const { generation } = activity;
    const prefix = `${await sha256(url)}/`;
    await this.#timed((signal) => this.#options.storage.deletePrefix(prefix, { signal }));
    if (activity.generation === generation) activity.outdated = false;
  }

  #write(activity: Activity, work: () => Promise<void>): Promise<void> {
    const done = activity.writing.then(work).catch((error: unknown) => this.#report(error));
    activity.writing = done;
    return done;
  }

  #enter(url: string): Activity {
    const activity = this.#activities.get(url) ?? {
      generation: 0,
      outdated: false,
      visitors: 0,
      writing: Promise.resolve(),
    };
    this.#activities.set(url, activity);
    activity.visitors++;
    return activity;
  }

  #leave(url: string, activity: Activity): void {
    if (--activity.visitors > 0) return;
    if (!activity.outdated || this.#activities.size > mostOutdated) this.#activities.delete(url);
  }

  async #timed<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    const timer = this.#options.clock.after(this.#options.storageTimeoutMs, () => {
      controller.abort(
        callError("timeout", "cachedHttp", undefined, { detail: "The storage did not answer in time." }),
      );
    });
    try {
      return await untilAborted(work(controller.signal), controller.signal);
    } finally {
      timer.cancel();
    }
  }

  #report(error: unknown): undefined {
    try {
      this.#options.onError?.(error);
    } catch {
      // A failing logger must not break the request either.
    }
    return undefined;
  }
}
