import { driverFailure } from "../calls/failure.js";
import { invalid, isOptions, kindOf, signalOf } from "../calls/options.js";
import { compareUtf8 } from "../calls/text.js";
import type { StorageListRequest, StorageOperation } from "./driver.js";
import { isKey, portableAfter, startsSomeKey } from "./keys.js";
import { browsePages, keyPages } from "./pages.js";
import { isCount } from "./requests.js";
import type { BrowseEntry, ListOptions, ObjectSummary } from "./storage.js";
import { abortableRead, type View } from "./view.js";

/** One kind of listing: where its pages come from, and what the caller sees of an entry, if anything. No key is empty. */
type Kind<T> = readonly [
  operation: StorageOperation,
  pages: (view: View, request: StorageListRequest) => AsyncIterable<readonly T[]>,
  show: (view: View, entry: T, request: StorageListRequest) => T | undefined,
];

export function showKey(view: View, wholeKey: string): string | undefined {
  const key = view.prefix ? wholeKey.slice(view.prefix.length) : wholeKey;
  return view.driver.listsValidKeys || isKey(key, view.maxKeyBytes) ? key : undefined;
}

function showObject(view: View, object: ObjectSummary): ObjectSummary | undefined {
  const key = showKey(view, object.key);
  return key ? { key, size: object.size, version: object.version, lastModified: object.lastModified } : undefined;
}

export const objectListing: Kind<ObjectSummary> = ["list", (view, request) => view.driver.list(request), showObject];

export const keyListing: Kind<string> = ["keys", keyPages, showKey];

export const levelListing: Kind<BrowseEntry> = [
  "browse",
  browsePages,
  (view, entry, request) => {
    if (compareUtf8(entry.key, request.after) <= 0) return undefined;
    if (entry.kind === "object") {
      const object = showObject(view, entry);
      return object && { kind: "object", ...object };
    }
    const key = entry.key.slice(view.prefix.length);
    return startsSomeKey(key, view.maxKeyBytes) ? { kind: "folder", key } : undefined;
  },
];

/** The driver's request, or `undefined` where nothing can match. */
export function listRequest(
  view: View,
  operation: StorageOperation,
  options: ListOptions | undefined,
): StorageListRequest | undefined {
  const signal = signalOf(options, operation);
  const { prefix = "", after = "", limit = Infinity } = options ?? {};
  if (typeof prefix !== "string")
    throw invalid(operation, prefix, `The prefix must be a string, not ${kindOf(prefix)}.`);
  if (typeof after !== "string" || !after.isWellFormed()) {
    throw invalid(operation, prefix, "after must be a string of well-formed Unicode.");
  }
  if (!isCount(limit))
    throw invalid(operation, prefix, `The limit must be a whole number from zero, not ${kindOf(limit)}.`);
  if (!limit || !startsSomeKey(prefix, view.maxKeyBytes)) return undefined;
  return {
    operation,
    signal,
    prefix: view.prefix + prefix,
    after: after && view.prefix + portableAfter(after, view.maxKeyBytes),
    limitHint: limit,
  };
}

export function listing<T>(view: View, kind: Kind<T>, options: ListOptions | undefined): AsyncIterable<T> {
  const captured = isOptions(options) ? { ...options } : options;
  return { [Symbol.asyncIterator]: () => iterate(view, kind, captured) };
}

// Written by hand, because an async generator costs several promises for each entry of a page.
function iterate<T>(
  view: View,
  [operation, pagesOf, show]: Kind<T>,
  options: ListOptions | undefined,
): AsyncIterableIterator<T, undefined> {
  const { lifetime } = view;
  let request: StorageListRequest | undefined;
  let pages: AsyncIterator<readonly T[]> | undefined;
  let page: readonly T[] = [];
  let index = 0;
  let left = Infinity;
  let turning: Promise<unknown> | undefined;

  function next(): Promise<IteratorResult<T, undefined>> {
    if (turning) return turning.then(next);
    const value = take();
    if (value) return Promise.resolve({ done: false, value });
    if (!left) return stop();
    const turned = turnPage();
    const settled = (): void => {
      turning = undefined;
    };
    turning = turned.then(settled, settled);
    return turned;
  }

  async function stop(): Promise<IteratorReturnResult<undefined>> {
    const open = pages;
    left = 0;
    pages = undefined;
    page = [];
    // Stopping has nothing to report, and the loop may be leaving with an error of its own.
    await open?.return?.().catch(() => {});
    return { done: true, value: undefined };
  }

  function take(): T | undefined {
    if (!request || request.signal?.aborted || lifetime.closed) return undefined;
    while (left && index < page.length) {
      const shown = show(view, page[index++] as T, request);
      if (!shown) continue;
      left--;
      return shown;
    }
    return undefined;
  }

  async function turnPage(): Promise<IteratorResult<T, undefined>> {
    lifetime.enter();
    try {
      while (left) {
        lifetime.checkOpen(operation, options?.prefix);
        request ??= listRequest(view, operation, options);
        if (!request) break;
        if (!pages) {
          left = request.limitHint;
          pages = pagesOf(view, request)[Symbol.asyncIterator]();
        }
        if (request.signal?.aborted) throw request.signal.reason;
        const step = await abortableRead(view, pages.next(), request.signal);
        if (step.done) {
          pages = undefined;
          break;
        }
        page = step.value;
        index = 0;
        const value = take();
        if (value) return { done: false, value };
      }
      return stop();
    } catch (error) {
      void stop();
      throw request ? driverFailure(error, request, options?.prefix, false) : error;
    } finally {
      lifetime.leave();
    }
  }

  const iterator = { next, return: stop, [Symbol.asyncIterator]: () => iterator } as AsyncIterableIterator<
    T,
    undefined
  >;
  return iterator;
}
