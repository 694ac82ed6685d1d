import { driverFailure } from "../calls/failure.js";
import { invalid, kindOf, signalOf } from "../calls/options.js";
import { compareUtf8, utf8Length } from "../calls/text.js";
import { callError } from "../errors.js";
import type { ListRequest, StorageOperation } from "./driver.js";
import { isKey, portableAfter, startsSomeKey } from "./keys.js";
import { browsePages, keyPages } from "./pages.js";
import { isCount } from "./requests.js";
import type { BrowseEntry, ListOptions, ObjectSummary } from "./storage.js";
import { abortableRead, type View } from "./view.js";

/** One kind of listing: where its pages come from, and what the caller sees of an entry, if anything. */
interface Kind<T> {
  readonly operation: StorageOperation;
  pages(view: View, request: ListRequest): AsyncIterable<readonly T[]>;
  show(view: View, entry: T, request: ListRequest): T | undefined;
}

function wholeKeyBytes(view: View): number {
  return view.maxKeyBytes + utf8Length(view.prefix);
}

function showKey(view: View, wholeKey: string): string | undefined {
  const key = view.prefix === "" ? wholeKey : wholeKey.slice(view.prefix.length);
  return isKey(key, view.maxKeyBytes) ? key : undefined;
}

function showObject(view: View, object: ObjectSummary): ObjectSummary | undefined {
  const key = showKey(view, object.key);
  if (key === undefined) return undefined;
  return { key, size: object.size, version: object.version, lastModified: object.lastModified };
}

export const objectListing: Kind<ObjectSummary> = {
  operation: "list",
  pages: (view, request) => view.driver.list(request),
  show: showObject,
};

export const keyListing: Kind<string> = {
  operation: "keys",
  pages: (view, request) => keyPages(view.driver, request),
  show: showKey,
};

export const levelListing: Kind<BrowseEntry> = {
  operation: "browse",
  pages: (view, request) => browsePages(view.driver, request, wholeKeyBytes(view)),
  show(view, entry, request) {
    if (compareUtf8(entry.key, request.after) <= 0) return undefined;
    if (entry.kind === "object") {
      const object = showObject(view, entry);
      return object && { kind: "object", ...object };
    }
    const key = entry.key.slice(view.prefix.length);
    return startsSomeKey(key, view.maxKeyBytes) ? { kind: "folder", key } : undefined;
  },
};

/** The driver's request, or `undefined` where nothing can match. */
export function listRequest(
  view: View,
  operation: StorageOperation,
  options: ListOptions | undefined,
): ListRequest | undefined {
  const signal = signalOf(options, operation);
  const { prefix = "", after = "", limit = Infinity } = options ?? {};
  if (typeof prefix !== "string")
    throw invalid(operation, prefix, `The prefix must be a string, not ${kindOf(prefix)}.`);
  if (typeof after !== "string" || !after.isWellFormed()) {
    throw invalid(operation, prefix, "after must be a string of well-formed Unicode.");
  }
  if (!isCount(limit))
    throw invalid(operation, prefix, `The limit must be a whole number from zero, not ${kindOf(limit)}.`);
  if (limit === 0 || !startsSomeKey(prefix, view.maxKeyBytes)) return undefined;
  return {
    operation,
    signal,
    prefix: view.prefix + prefix,
    after: after === "" ? "" : view.prefix + portableAfter(after, view.maxKeyBytes),
    limitHint: limit,
  };
}

export function listing<T>(view: View, kind: Kind<T>, options: ListOptions | undefined): AsyncIterable<T> {
  const isObject = typeof options === "object" && options !== null && !Array.isArray(options);
  const captured = isObject ? { ...options } : options;
  return { [Symbol.asyncIterator]: () => new Listing(view, kind, captured) };
}

const finished: IteratorReturnResult<undefined> = Object.freeze({ done: true, value: undefined });

// Written by hand, because an async generator costs several promises for each entry of a page.
class Listing<T> implements AsyncIterableIterator<T, undefined> {
  readonly #view: View;
  readonly #kind: Kind<T>;
  readonly #options: ListOptions | undefined;
  #request: ListRequest | undefined;
  #pages: AsyncIterator<readonly T[]> | undefined;
  #page: readonly T[] = [];
  #index = 0;
  #left = Infinity;
  #done = false;
  #turning: Promise<unknown> | undefined;

  constructor(view: View, kind: Kind<T>, options: ListOptions | undefined) {
    this.#view = view;
    this.#kind = kind;
    this.#options = options;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<T, undefined>> {
    if (this.#turning) return this.#turning.then(() => this.next());
    const value = this.#take();
    if (value !== undefined) return Promise.resolve({ done: false, value });
    if (this.#done || this.#left === 0) return this.return();
    const turned = this.#turnPage();
    const settled = (): void => {
      this.#turning = undefined;
    };
    this.#turning = turned.then(settled, settled);
    return turned;
  }

  async return(): Promise<IteratorReturnResult<undefined>> {
    const pages = this.#pages;
    this.#done = true;
    this.#pages = undefined;
    this.#page = [];
    // Stopping has nothing to report, and the loop may be leaving with an error of its own.
    await pages?.return?.().catch(() => {});
    return finished;
  }

  #take(): T | undefined {
    const request = this.#request;
    if (!request || request.signal?.aborted || this.#view.lifetime.closed) return undefined;
    while (this.#left > 0 && this.#index < this.#page.length) {
      const shown = this.#kind.show(this.#view, this.#page[this.#index++] as T, request);
      if (shown === undefined) continue;
      this.#left--;
      return shown;
    }
    return undefined;
  }

  async #turnPage(): Promise<IteratorResult<T, undefined>> {
    const view = this.#view;
    const { operation } = this.#kind;
    const prefix = this.#options?.prefix;
    view.lifetime.enter();
    try {
      for (;;) {
        if (view.lifetime.closed) throw callError("closed", operation, typeof prefix === "string" ? prefix : undefined);
        if (!this.#request) {
          this.#request = listRequest(view, operation, this.#options);
          if (!this.#request) return await this.return();
          this.#left = this.#request.limitHint;
          this.#pages = this.#kind.pages(view, this.#request)[Symbol.asyncIterator]();
        }
        const { signal } = this.#request;
        if (signal?.aborted) throw signal.reason;
        const step = this.#pages ? await abortableRead(view, this.#pages.next(), signal) : finished;
        if (step.done || this.#done) {
          this.#done = true;
          this.#pages = undefined;
          return finished;
        }
        this.#page = step.value;
        this.#index = 0;
        const value = this.#take();
        if (value !== undefined) return { done: false, value };
      }
    } catch (error) {
      void this.return();
      throw this.#request ? driverFailure(error, this.#request, prefix, false) : error;
    } finally {
      view.lifetime.leave();
    }
  }
}
