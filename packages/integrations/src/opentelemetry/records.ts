import type { Records } from "@portwise/ports";
import { checkPort } from "../check-port.js";
import { overriding } from "./overriding.js";
import { type SpanStart, Spans, type TracingOptions, textOf } from "./spans.js";

/** Says what `tracedRecords` puts in its spans. */
export interface TracedRecordsOptions extends TracingOptions {
  /** Puts records' ids in the spans. Default: false, since an id may be a token or a person's address. */
  includeIds?: boolean;
}

const returnedRows = "db.response.returned_rows";

/**
 * The same records, with a database span such as "find users" for each call. No span holds a value, a filter or an
 * error's message. Closing it closes `records`.
 *
 * @example
 * ```ts
 * import { sqliteRecords } from "@portwise/adapter-sqlite";
 * import { tracedRecords } from "@portwise/integrations/opentelemetry";
 *
 * const records = tracedRecords(sqliteRecords({ path: "app.db" }), { attributes: { "db.system.name": "sqlite" } });
 * ```
 */
export function tracedRecords<Port extends Records>(records: Port, options?: TracedRecordsOptions): Port {
  checkPort("tracedRecords", records, "Records", "find");
  const spans = new Spans("tracedRecords", options);
  const includeIds = options?.includeIds === true;

  function start(operation: string, collection?: { name: string }, id?: string): SpanStart {
    const name = textOf(collection?.name);
    return {
      name: name ? `${operation} ${name}` : operation,
      attributes: {
        "db.system.name": "portwise",
        "db.operation.name": operation,
        "db.collection.name": name,
        "portwise.record.id": includeIds ? textOf(id) : undefined,
      },
    };
  }

  return overriding(records, {
    get: (collection, id, options) =>
      spans.call(
        start("get", collection, id),
        () => records.get(collection, id, options),
        (record, span) => span.setAttribute(returnedRows, record ? 1 : 0),
      ),
    put: (collection, id, value, options) =>
      spans.call(start("put", collection, id), () => records.put(collection, id, value, options)),
    update: (collection, id, change, options) =>
      spans.call(start("update", collection, id), () => records.update(collection, id, change, options)),
    delete: (collection, id, options) =>
      spans.call(start("delete", collection, id), () => records.delete(collection, id, options)),
    batch: (build, options) => spans.call(start("batch"), () => records.batch(build, options)),
    find: (collection, query) =>
      spans.call(
        start("find", collection),
        () => records.find(collection, query),
        (page, span) => span.setAttribute(returnedRows, page.items.length),
      ),
    list: (collection, query) =>
      spans.listing(start("list", collection), returnedRows, records.list(collection, query)),
    count: (collection, query) => spans.call(start("count", collection), () => records.count(collection, query)),
    dropIndex: (collection, index, options) =>
      spans.call(start("dropIndex", collection), () => records.dropIndex(collection, index, options)),
  } satisfies Omit<Records, "watch" | "close" | typeof Symbol.asyncDispose>);
}
