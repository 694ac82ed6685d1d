import { callError, type RecordRange, type RecordRow, type RecordsCall, type RecordTable } from "@portwise/ports";
import { unwrap, wrap } from "idb";
import type { Store } from "../database/transaction.js";
import type { Run } from "./catalogs.js";

// The stored format, which is permanent. Indexes of IndexedDB's own could be added only by an upgrade, which every
// tab must agree to, so entries are ranges of the one object store:
//
//   [collection]                  the catalog
//   [collection, 0, key]          { key, version, json }
//   [collection, index, entry]    the key of a row

export const storeName = "portwise-records";

/** The form of `getAll` that takes a direction. It came to browsers together with `getAllRecords`. */
interface DirectedStore {
  getAll(options: { query: IDBKeyRange; count: number; direction: "prev" }): Promise<unknown[]>;
}

/** The range's values from its end. An older browser has to step a cursor back. */
async function lastValues(store: Store, range: IDBKeyRange, limit: number): Promise<unknown[]> {
  if ("getAllRecords" in IDBObjectStore.prototype) {
    return (store as unknown as DirectedStore).getAll({ query: range, count: limit, direction: "prev" });
  }
  const values: unknown[] = [];
  for (let cursor = await store.openCursor(range, "prev"); cursor; cursor = await cursor.continue()) {
    values.push(cursor.value);
    if (values.length >= limit) break;
  }
  return values;
}

/** The value of each key. Replies come in order, so it is enough to listen for the last, and much faster. */
async function valuesAt(store: Store, keys: readonly IDBValidKey[]): Promise<unknown[]> {
  const native = unwrap(store);
  const requests = keys.map((key) => native.get(key));
  const last = requests.at(-1);
  if (last) await wrap(last);
  return requests.map(({ error, result }) => {
    if (error) throw error;
    return result;
  });
}

function isRow(value: unknown): value is RecordRow {
  const row = value as RecordRow | null | undefined;
  return typeof row?.key === "string" && typeof row.version === "string" && typeof row.json === "string";
}

/** What is no row is given as one whose JSON cannot be parsed, so that the front reports it by id and can delete it. */
function rowOf(value: unknown, key: string): RecordRow {
  return isRow(value) ? value : { key, version: "damaged", json: "" };
}

/** Slower than `getAll`, but it knows the key of a damaged row. */
async function rowsByCursor(
  store: Store,
  range: IDBKeyRange,
  descending: boolean,
  limit: number,
): Promise<RecordRow[]> {
  const rows: RecordRow[] = [];
  let cursor = await store.openCursor(range, descending ? "prev" : "next");
  while (cursor && rows.length < limit) {
    const [, , key] = cursor.key as [collection: string, index: number, key: string];
    rows.push(rowOf(cursor.value, key));
    cursor = await cursor.continue();
  }
  return rows;
}

/** `changed` gets the collection's name if one of its records is written or deleted. */
export function tableIn(run: Run, name: string, call: RecordsCall, changed?: Set<string>): RecordTable {
  const keysOf = ({ index, from, to }: RecordRange): IDBKeyRange =>
    IDBKeyRange.bound([name, index, from], [name, index, to], false, true);
  const rowKey = (key: string): IDBValidKey => [name, 0, key];

  async function rowsAt(store: Store, keys: readonly string[]): Promise<RecordRow[]> {
    const values = await valuesAt(store, keys.map(rowKey));
    if (!values.includes(undefined)) return keys.map((key, at) => rowOf(values[at], key));
    const detail = "An index is damaged: it has an entry without a record. Drop the index, and it is built again.";
    throw callError("corrupt", call.operation, call.subjects[0], { detail });
  }

  return {
    catalog: () => run.catalog(name),
    async get(key) {
      const found: unknown = await run.forReading().get(rowKey(key));
      return found === undefined ? undefined : rowOf(found, key);
    },
    async scan(range, descending, limit) {
      const store = run.forReading();
      const keys = keysOf(range);
      const values: unknown[] = await (descending ? lastValues(store, keys, limit) : store.getAll(keys, limit));
      // The values of an index are the keys of rows.
      if (range.index !== 0) return rowsAt(store, values.map(String));
      return values.every(isRow) ? values : rowsByCursor(store, keys, descending, limit);
    },
    count: async (range) => run.forReading().count(keysOf(range)),
    setCatalog: (catalog) => void run.forWriting().put(catalog, [name]),
    put(row) {
      run.forWriting().put(row, rowKey(row.key));
      changed?.add(name);
    },
    delete(key) {
      run.forWriting().delete(rowKey(key));
      changed?.add(name);
    },
    addEntry: (index, entry, key) => void run.forWriting().put(key, [name, index, entry]),
    deleteEntry: (index, entry) => void run.forWriting().delete([name, index, entry]),
    clearIndex: (index) => void run.forWriting().delete(IDBKeyRange.bound([name, index], [name, index, []])),
  };
}
