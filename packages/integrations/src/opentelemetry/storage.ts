import type { Span } from "@opentelemetry/api";
import type { ListOptions, Storage } from "@portwise/ports";
import { checkPort } from "../check-port.js";
import { overriding } from "./overriding.js";
import { type SpanStart, Spans, type TracingOptions, textOf } from "./spans.js";

/** Says what `tracedStorage` puts in its spans. */
export interface TracedStorageOptions extends TracingOptions {
  /** Puts keys and prefixes in the spans. Default: false, since a key may be a token or a person's address. */
  includeKeys?: boolean;
}

function noteSize(object: { size: number } | undefined, span: Span): void {
  if (object) span.setAttribute("portwise.storage.size", object.size);
}

function noteRead(object: { size: number } | undefined, span: Span): void {
  span.setAttribute("portwise.storage.found", object !== undefined);
  noteSize(object, span);
}

/**
 * The same storage, with a span such as "storage.get" for each call. No span holds bytes, metadata or an error's
 * message. Closing it closes `storage`.
 *
 * @example
 * ```ts
 * import { memoryStorage } from "@portwise/adapter-memory";
 * import { tracedStorage } from "@portwise/integrations/opentelemetry";
 *
 * const storage = tracedStorage(memoryStorage(), { includeKeys: true });
 * await storage.put("notes/today.txt", "Buy milk");
 * ```
 */
export function tracedStorage<Port extends Storage>(storage: Port, options?: TracedStorageOptions): Port {
  checkPort("tracedStorage", storage, "Storage", "getStream");
  return traced(storage, new Spans("tracedStorage", options), options?.includeKeys === true ? "" : undefined);
}

/** `scope` is what comes before this view's keys, or `undefined` if keys are not shown. */
function traced<Port extends Storage>(storage: Port, spans: Spans, scope: string | undefined): Port {
  const shown = (key: unknown): string | undefined => (scope === undefined ? undefined : scope + (textOf(key) ?? ""));
  const start = (operation: string, key: unknown, to?: unknown): SpanStart => ({
    name: `storage.${operation}`,
    attributes: {
      "portwise.storage.operation": operation,
      "portwise.storage.key": shown(key),
      "portwise.storage.target_key": to === undefined ? undefined : shown(to),
    },
  });
  const listing = <T>(operation: string, options: ListOptions | undefined, source: AsyncIterable<T>) =>
    spans.listing(start(operation, options?.prefix), "portwise.storage.entries", source);

  return overriding(storage, {
    get: (key, options) => spans.call(start("get", key), () => storage.get(key, options), noteRead),
    getStream: (key, options) => spans.call(start("getStream", key), () => storage.getStream(key, options), noteRead),
    head: (key, options) => spans.call(start("head", key), () => storage.head(key, options), noteRead),
    put: (key, body, options) => spans.call(start("put", key), () => storage.put(key, body, options), noteSize),
    update: (key, change, options) =>
      spans.call(start("update", key), () => storage.update(key, change, options), noteSize),
    copy: (from, to, options) => spans.call(start("copy", from, to), () => storage.copy(from, to, options), noteSize),
    delete: (key, options) => spans.call(start("delete", key), () => storage.delete(key, options)),
    deletePrefix: (prefix, options) =>
      spans.call(start("deletePrefix", prefix), () => storage.deletePrefix(prefix, options)),
    list: (options) => listing("list", options, storage.list(options)),
    keys: (options) => listing("keys", options, storage.keys(options)),
    browse: (options) => listing("browse", options, storage.browse(options)),
    scope: (prefix) => traced(storage.scope(prefix), spans, shown(prefix)),
  } satisfies Omit<Storage, "maxKeyBytes" | "watch" | "close" | typeof Symbol.asyncDispose>);
}
