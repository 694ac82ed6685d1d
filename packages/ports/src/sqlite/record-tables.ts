import type { RecordRow, RecordTable } from "../records/driver.js";
import type { SqliteConnection } from "./connection.js";
import type { SqliteFormat } from "./format.js";

// Every index lives in the one table of entries, so no statement depends on a name or a value. An entry points at
// its row's number, which makes a query cost what it would on an index of SQLite's own.
const schema = `
CREATE TABLE portwise_records_collections (
  number INTEGER PRIMARY KEY,
  name TEXT NOT NULL UNIQUE,
  catalog TEXT NOT NULL
);
CREATE TABLE portwise_records_rows (
  number INTEGER PRIMARY KEY,
  collection INTEGER NOT NULL,
  key TEXT NOT NULL,
  version TEXT NOT NULL,
  json TEXT NOT NULL,
  UNIQUE (collection, key)
);
CREATE TABLE portwise_records_entries (
  collection INTEGER NOT NULL,
  index_number INTEGER NOT NULL,
  entry TEXT NOT NULL,
  row_number INTEGER NOT NULL,
  PRIMARY KEY (collection, index_number, entry)
) WITHOUT ROWID`;

/** The tables that `recordTables` works on. */
export const recordsFormat: SqliteFormat = { name: "records", version: 1, schema };

// One string crosses into JavaScript much faster than three. Neither a key nor a version has a line break.
const packed = "r.key || char(10) || r.version || char(10) || r.json";
const rows = "portwise_records_rows r WHERE r.collection = ? AND r.key >= ? AND r.key < ?";
const inRange = "e.collection = ? AND e.index_number = ? AND e.entry >= ? AND e.entry < ?";
const entries = `portwise_records_entries e CROSS JOIN portwise_records_rows r ON r.number = e.row_number WHERE ${inRange}`;
// With a bare parameter as its limit, SQLite compiles a statement again each time that it is bound.
const limited = "LIMIT CAST(? AS INTEGER)";

function unpack(text: string): RecordRow {
  const first = text.indexOf("\n");
  const second = text.indexOf("\n", first + 1);
  return { key: text.slice(0, first), version: text.slice(first + 1, second), json: text.slice(second + 1) };
}

/** SQLite would turn these two characters into U+FFFD in a database whose encoding is UTF-16. */
function escaped(json: string): string {
  return json.replace(/[\ufffe\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
}

/** The same for a name, which has no control character of its own. */
function storedName(name: string): string {
  return name.replaceAll("\ufffe", "\x01").replaceAll("\uffff", "\x02");
}

/** A prepared query for one column of this type. */
interface Query<T> {
  get(...parameters: unknown[]): T | undefined;
  all(...parameters: unknown[]): T[];
}

/**
 * Prepares the statements of `recordsFormat`, and gives what a `RecordsDriver` hands to its work. A table that it gives
 * serves one transaction.
 *
 * @example
 * ```ts no-run
 * import { createRecords } from "@portwise/ports";
 * import { recordTables, type SqliteConnection } from "@portwise/ports/sqlite";
 *
 * declare const database: SqliteConnection; // already has the tables of recordsFormat
 * declare function inTransaction<T>(run: () => T | Promise<T>): Promise<T>;
 *
 * const tables = recordTables(database);
 * const records = createRecords({
 *   read: (_call, work) => inTransaction(() => work(tables)),
 *   write: (_call, work) => inTransaction(() => work(tables)),
 *   newVersion: () => crypto.randomUUID(),
 * });
 * ```
 */
export function recordTables(connection: SqliteConnection): (collection: string) => RecordTable {
  const query = <T>(sql: string) => connection.prepare(sql).pluck() as Query<T>;
  const scans = (source: string, order: string) => ({
    up: query<string>(`SELECT ${packed} FROM ${source} ORDER BY ${order} ${limited}`),
    down: query<string>(`SELECT ${packed} FROM ${source} ORDER BY ${order} DESC ${limited}`),
  });
  const findCollection = connection
    .prepare("SELECT number, catalog FROM portwise_records_collections WHERE name = ?")
    .raw() as Query<[number: number, catalog: string]>;
  const addCollection = connection.prepare("INSERT INTO portwise_records_collections (name, catalog) VALUES (?, '[]')");
  const setCatalog = connection.prepare("UPDATE portwise_records_collections SET catalog = ? WHERE number = ?");
  const getRow = query<string>(`SELECT ${packed} FROM portwise_records_rows r WHERE collection = ? AND key = ?`);
  const scanRows = scans(rows, "r.key");
  const scanEntries = scans(entries, "e.entry");
  const countRows = query<number>(`SELECT count(*) FROM ${rows}`);
  const countEntries = query<number>(`SELECT count(*) FROM portwise_records_entries e WHERE ${inRange}`);
  const putRow = connection.prepare(
    `INSERT INTO portwise_records_rows (collection, key, version, json) VALUES (?, ?, ?, ?)
     ON CONFLICT (collection, key) DO UPDATE SET version = excluded.version, json = excluded.json`,
  );
  const deleteRow = connection.prepare("DELETE FROM portwise_records_rows WHERE collection = ? AND key = ?");
  const addEntry = connection.prepare(
    `INSERT INTO portwise_records_entries (collection, index_number, entry, row_number)
     VALUES (?, ?, ?, (SELECT number FROM portwise_records_rows WHERE collection = ? AND key = ?))`,
  );
  const ofIndex = "DELETE FROM portwise_records_entries WHERE collection = ? AND index_number = ?";
  const deleteEntry = connection.prepare(`${ofIndex} AND entry = ?`);
  const clearIndex = connection.prepare(ofIndex);

  return (collection) => {
    const name = storedName(collection);
    // No collection has the number 0, so one that was never written to reads as empty.
    let [number, catalog] = findCollection.get(name) ?? [0, undefined];
    function created(): number {
      if (number === 0) {
        addCollection.run(name);
        [number] = findCollection.get(name) as [number, string];
      }
      return number;
    }
    return {
      catalog: () => catalog,
      get(key) {
        const text = getRow.get(number, key);
        return text === undefined ? undefined : unpack(text);
      },
      scan({ index, from, to }, descending, limit) {
        const way = descending ? "down" : "up";
        if (index === 0) return scanRows[way].all(number, from, to, limit).map(unpack);
        return scanEntries[way].all(number, index, from, to, limit).map(unpack);
      },
      count: ({ index, from, to }) =>
        (index === 0 ? countRows.get(number, from, to) : countEntries.get(number, index, from, to)) as number,
      setCatalog(text) {
        setCatalog.run(escaped(text), created());
        catalog = text;
      },
      put: ({ key, version, json }) => void putRow.run(created(), key, version, escaped(json)),
      delete: (key) => void deleteRow.run(number, key),
      addEntry: (index, entry, key) => void addEntry.run(number, index, entry, number, key),
      deleteEntry: (index, entry) => void deleteEntry.run(number, index, entry),
      clearIndex: (index) => void clearIndex.run(number, index),
    };
  };
}
