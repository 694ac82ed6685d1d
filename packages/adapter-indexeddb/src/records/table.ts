import type { RecordRange, RecordRow, RecordsWork, RecordTable } from "@portwise/ports";
import type { IDBPIndex } from "idb";
import type { Store } from "../database/transaction.js";
import type { Run } from "./catalogs.js";
import { entriesIndex, isRow, prefixOf, rowKey, rowOf } from "./format.js";
import { RowChanges } from "./row-changes.js";

/** Where a range's rows are read from. */
interface Selection {
  readonly source: Store | IDBPIndex<unknown, [string], string, string, "readwrite">;
  readonly keys: IDBKeyRange;
}

/** The form of `getAll` that takes a direction. It came to browsers together with `getAllRecords`. */
interface DirectedSource {
  getAll(options: { query: IDBKeyRange; count: number; direction: "prev" }): Promise<unknown[]>;
}

function select(store: Store, name: string, { index, from, to }: RecordRange): Selection {
  const prefix = prefixOf(name, index);
  const keys = IDBKeyRange.bound(prefix + from, prefix + to, false, true);
  return { source: index === 0 ? store : store.index(entriesIndex), keys };
}

/** The first values in one request. An older browser has none that reads from the end. */
function allAtOnce({ source, keys }: Selection, descending: boolean, limit: number): Promise<unknown[]> | undefined {
  if (!descending) return source.getAll(keys, limit);
  if (!("getAllRecords" in IDBIndex.prototype)) return undefined;
  return (source as unknown as DirectedSource).getAll({ query: keys, count: limit, direction: "prev" });
}

/** Slower than `getAll`, but it goes either way, and knows the key of a damaged row. */
async function byCursor({ source, keys }: Selection, descending: boolean, limit: number): Promise<[string, unknown][]> {
  const found: [string, unknown][] = [];
  let cursor = await source.openCursor(keys, descending ? "prev" : "next");
  while (cursor) {
    found.push([cursor.primaryKey as string, cursor.value]);
    cursor = found.length < limit ? await cursor.continue() : null;
  }
  return found;
}

/** A write has `changes`. `onChange` is called when one of its records is written or deleted. */
function tableIn(run: Run, name: string, changes?: RowChanges, onChange?: () => void): RecordTable {
  /** Makes a request that sees the changes so far. */
  function read<T>(request: (store: Store) => Promise<T>): Promise<T> {
    const flushing = changes?.flush();
    return flushing ? flushing.then(() => request(run.forReading())) : request(run.forReading());
  }

  function change(): RowChanges {
    if (!changes) throw new Error("A read cannot change anything.");
    run.forWriting();
    return changes;
  }

  function found(key: string, value: unknown): RecordRow {
    changes?.noteRead(key, value);
    return rowOf(value, key);
  }

  return {
    catalog: () => run.catalog(name),
    async get(key) {
      const value: unknown = await read((store) => store.get(rowKey(name, key)));
      changes?.noteRead(key, value);
      return value === undefined ? undefined : rowOf(value, key);
    },
    scan: async (range, descending, limit) =>
      read(async (store) => {
        const selection = select(store, name, range);
        const values = await allAtOnce(selection, descending, limit);
        if (values?.every(isRow)) return values.map((row) => found(row.key, row));
        const pairs = await byCursor(selection, descending, limit);
        return pairs.map(([storedKey, value]) => found(storedKey.slice(prefixOf(name, 0).length), value));
      }),
    count: async (range) =>
      read((store) => {
        const { source, keys } = select(store, name, range);
        return source.count(keys);
      }),
    setCatalog: (catalog) => void run.forWriting().put(catalog, [name]),
    put(row) {
      change().put(row);
      onChange?.();
    },
    delete(key) {
      change().delete(key);
      onChange?.();
    },
    addEntry: (index, entry, key) => change().addEntry(prefixOf(name, index) + entry, key),
    deleteEntry: (index, entry) => change().deleteEntry(prefixOf(name, index) + entry),
    clearIndex: (index) => change().clearIndex(prefixOf(name, index)),
  };
}

export function readTables<T>(run: Run, work: RecordsWork<T>): T | Promise<T> {
  return work((name) => tableIn(run, name));
}

/** `changed` gets the name of each collection in which a record is written or deleted. */
export async function writeTables<T>(run: Run, work: RecordsWork<T>, changed: Set<string>): Promise<T> {
  const byCollection = new Map<string, RowChanges>();
  try {
    return await work((name) => {
      const changes = byCollection.get(name) ?? new RowChanges(run.forReading(), name);
      byCollection.set(name, changes);
      return tableIn(run, name, changes, () => changed.add(name));
    });
  } finally {
    // Work that is refused may have stored a catalog first, which must not be committed without its entries.
    for (const changes of byCollection.values()) await changes.flush();
  }
}
