import { callError, type RecordRange, type RecordRow, type RecordsCall, type RecordTable } from "@portwise/ports";
import { resultOf } from "../database/connection.js";

// The stored format, which is permanent. Indexes of IndexedDB's own could be added only by an upgrade, which every
// tab must agree to, so entries are ranges of the one object store:
//
//   [collection]                  the catalog
//   [collection, 0, key]          { key, version, json }
//   [collection, index, entry]    the key of a row

export const storeName = "portwise-records";

function lastValues(store: IDBObjectStore, range: IDBKeyRange, limit: number): Promise<unknown[]> {
  return new Promise((resolve, reject) => {
    const values: unknown[] = [];
    const request = store.openCursor(range, "prev");
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      const cursor = request.result;
      if (cursor && values.push(cursor.value) < limit) cursor.continue();
      else resolve(values);
    };
  });
}

export function tableIn(store: IDBObjectStore, name: string, call: RecordsCall): RecordTable {
  const keysOf = ({ index, from, to }: RecordRange): IDBKeyRange =>
    IDBKeyRange.bound([name, index, from], [name, index, to], false, true);
  const load = (key: unknown): Promise<unknown> => resultOf(store.get([name, 0, String(key)]));

  function checkRow(found: unknown): RecordRow {
    const row = found as RecordRow | null | undefined;
    if (typeof row?.key === "string" && typeof row.version === "string" && typeof row.json === "string") return row;
    const detail = "A record is damaged. Restore the data from a backup.";
    throw callError("corrupt", call.operation, call.subjects[0], { detail });
  }

  return {
    catalog: () => resultOf(store.get([name])),
    get: (key) => load(key).then((found) => (found === undefined ? found : checkRow(found))),
    async scan(range, descending, limit) {
      const keys = keysOf(range);
      const values: unknown[] = await (descending
        ? lastValues(store, keys, limit)
        : resultOf(store.getAll(keys, limit)));
      return (range.index === 0 ? values : await Promise.all(values.map(load))).map(checkRow);
    },
    count: (range) => resultOf(store.count(keysOf(range))),
    setCatalog: (catalog) => void store.put(catalog, [name]),
    put: (row) => void store.put(row, [name, 0, row.key]),
    delete: (key) => void store.delete([name, 0, key]),
    addEntry: (index, entry, key) => void store.put(key, [name, index, entry]),
    deleteEntry: (index, entry) => void store.delete([name, index, entry]),
    clearIndex: (index) => void store.delete(IDBKeyRange.bound([name, index], [name, index, []])),
  };
}
