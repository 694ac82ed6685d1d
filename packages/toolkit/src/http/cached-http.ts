import { type Clock, callError, createHttp, type Http, type Storage } from "@portwise/ports";
import { Revalidations } from "./cache-background.js";
import { type Cache, notStored, read } from "./cache-reading.js";
import { CacheStore } from "./cache-store.js";

/** Says where `cachedHttp` keeps answers, and when it may serve a stale one. */
export interface CachedHttpOptions {
  /** Where answers are kept. The cache owns every key, so pass a scope of a storage that holds other things. */
  storage: Storage;
  /** Tells the age of each stored answer. */
  clock: Clock;
  /** A larger body passes through without being stored. Default: 8 MiB. */
  maxBodyBytes?: number;
  /** While true, the network is not used: a stored answer is served however stale, and other calls fail. */
  offline?: boolean | (() => boolean);
  /**
   * When to serve a stale answer in place of a failure, unless the server forbade it. By default: if the server cannot
   * be reached, and gave the answer a lifetime. `true`: any stored answer, and also in place of a 500, 502, 503 or 504.
   * `false`: only where a `stale-if-error` directive asks for it.
   */
  staleIfError?: boolean;
  /** Headers that identify the caller, beside those with "auth", "cookie", "key", "token" and the like in their names. */
  credentialHeaders?: readonly string[];
  /** How long a call on the storage may take before it counts as failed. Default: 5,000. */
  storageTimeoutMs?: number;
  /** Hears of storage failures, damaged entries and failed background revalidations. None of them fails a request. */
  onError?(error: unknown): void;
}

/** An `Http` that may revalidate in the background, and so can be closed. */
export interface CachedHttp extends Http, AsyncDisposable {
  /**
   * Aborts background revalidations, and waits for changes and storage writes in flight. Later calls fail with
   * `closed`. The `http` and the `storage` stay open.
   */
  close(): Promise<void>;
}

function checkedCache(http: Http, options: CachedHttpOptions): Cache {
  const checkArgument = (condition: boolean, detail: string): void => {
    if (!condition) throw callError("invalid-argument", "cachedHttp", undefined, { detail });
  };
  checkArgument(typeof http?.fetch === "function", "The first argument must be an Http, such as systemHttp().");
  checkArgument(typeof options?.storage?.deletePrefix === "function", "storage must be a Storage.");
  checkArgument(typeof options.clock?.after === "function", "clock must be a Clock.");
  const { storage, clock, onError, maxBodyBytes = 8 * 2 ** 20, storageTimeoutMs = 5000 } = options;
  const { offline = false, staleIfError, credentialHeaders = [] } = options;
  checkArgument(
    Number.isInteger(maxBodyBytes) && maxBodyBytes >= 0 && maxBodyBytes <= 2 ** 28,
    "maxBodyBytes must be a whole number up to 256 MiB.",
  );
  checkArgument(typeof storageTimeoutMs === "number" && storageTimeoutMs > 0, "storageTimeoutMs must be above zero.");
  checkArgument(
    ["boolean", "function"].includes(typeof offline),
    "offline must be a boolean, or a function that gives one.",
  );
  checkArgument(staleIfError === undefined || typeof staleIfError === "boolean", "staleIfError must be a boolean.");
  checkArgument(onError === undefined || typeof onError === "function", "onError must be a function.");
  checkArgument(
    Array.isArray(credentialHeaders) && credentialHeaders.every((name) => typeof name === "string"),
    "credentialHeaders must be a list of header names.",
  );
  const report = (error: unknown): void => {
    // A logger that throws or rejects must not break a request, or the process.
    void (async () => onError?.(error))().catch(() => {});
  };
  return {
    http,
    clock,
    maxBodyBytes,
    staleIfError,
    store: new CacheStore({ storage, clock, storageTimeoutMs, report }),
    revalidations: new Revalidations(clock, report),
    credentialHeaders: credentialHeaders.map((name) => name.toLowerCase()),
    isOffline: typeof offline === "function" ? offline : () => offline,
  };
}

function withoutFragment(url: string): string {
  return url.replace(/#.*/, "");
}

/** The URLs of its own origin that a change has touched, as far as its answer tells. */
function touchedBy(request: Request, response: Response | undefined): string[] {
  const { origin } = new URL(request.url);
  const base = response?.url || request.url;
  const named = [request.url, base, response?.headers.get("location"), response?.headers.get("content-location")];
  const urls = named.flatMap((each) => (each && URL.canParse(each, base) ? [new URL(each, base)] : []));
  return [...new Set(urls.filter((url) => url.origin === origin).map(({ href }) => withoutFragment(href)))];
}

/** Sends a request that may change something, and forgets the answers that it outdates (RFC 9111, 4.4). */
async function sendChange(cache: Cache, request: Request, init: RequestInit): Promise<Response> {
  const finish = await cache.store.beginChange(withoutFragment(request.url));
  let response: Response | undefined;
  try {
    response = await cache.http.fetch(request, init);
    return response;
  } finally {
    // A change without an answer may have been applied too.
    const refused = response !== undefined && response.status >= 400 && !response.redirected;
    await finish(refused ? [] : touchedBy(request, response));
  }
}

/**
 * A private HTTP cache (RFC 9111 and RFC 5861) in front of `http`. Answers to requests with credentials are kept
 * apart by user.
 *
 * @example
 * ```ts
 * import { memoryHttp, memoryStorage } from "@portwise/adapter-memory";
 * import { systemClock } from "@portwise/adapter-system";
 * import { cachedHttp } from "@portwise/toolkit";
 *
 * const headers = { "cache-control": "max-age=60" };
 * const network = memoryHttp({ "https://api.example.com": () => Response.json({ EUR: 1.08 }, { headers }) });
 *
 * const http = cachedHttp(network, { storage: memoryStorage(), clock: systemClock() });
 * const rates = await (await http.fetch("https://api.example.com/rates")).json(); // kept for a minute
 * await http.close();
 * ```
 */
export function cachedHttp(http: Http, options: CachedHttpOptions): CachedHttp {
  const cache = checkedCache(http, options);
  const changes = new Set<Promise<unknown>>();
  let closing: Promise<void> | undefined;

  const checkOpen = (): void => {
    if (closing) throw callError("closed", "fetch", undefined, { detail: "The cache has been closed." });
  };
  const reading = createHttp({
    send(request, call) {
      checkOpen();
      return read(cache, request, call);
    },
  });
  const passing = createHttp({
    followsRedirects: true,
    send(request, { options, signal }) {
      checkOpen();
      if (cache.isOffline() || options.cache === "only-if-cached") throw notStored(request);
      const init = { ...options, signal };
      if (["GET", "HEAD", "OPTIONS"].includes(request.method)) return http.fetch(request, init);
      const change = sendChange(cache, request, init).finally(() => changes.delete(change));
      changes.add(change);
      return change;
    },
  });

  async function shutDown(): Promise<void> {
    await Promise.allSettled([cache.revalidations.close(), ...changes]);
    await cache.store.close();
  }
  const close = (): Promise<void> => (closing ??= shutDown());

  return {
    fetch(input, init) {
      const source = input as Partial<Request> | undefined;
      const method = init?.method ?? source?.method ?? "GET";
      // Only the runtime's own fetch checks integrity.
      const cacheable =
        typeof method === "string" && method.toUpperCase() === "GET" && !(init?.integrity ?? source?.integrity);
      return (cacheable ? reading : passing).fetch(input, init);
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}
