import type { DriverCall } from "../calls/options.js";
import type { Clock } from "../clock/clock.js";
import type { WatchChanges } from "../watching/changes.js";

/** The methods of `Records` that reach a driver. */
export type RecordsOperation = "get" | "put" | "update" | "delete" | "batch" | "find" | "list" | "count" | "dropIndex";

/** Tells a records driver which of the application's calls a transaction serves. */
export interface RecordsCall extends DriverCall<RecordsOperation> {
  /** Each record that the call names, as `collection/id`, or else its collection. Errors name the first. */
  readonly subjects: readonly string[];
  /** No caller waits for it: it removes expired records, or goes on with a migration or an index build. */
  readonly background?: boolean;
  /** It is the "find" of a watch. */
  readonly watching?: boolean;
}

/** A record as a driver stores it. */
export interface RecordRow {
  /** The record's encoded id. It holds only U+0001 to U+00FF, so it sorts alike by code units, code points or UTF-8. */
  readonly key: string;
  /** What the driver's `newVersion` gave for the last write. */
  readonly version: string;
  /** The record's value as text, to be given back unchanged. */
  readonly json: string;
}

/** The keys from `from` up to but not including `to`, which is greater. */
export interface RecordRange {
  /** The number of an index, or 0 for the rows by their own keys. */
  readonly index: number;
  /** The lowest key or index entry that the range includes. */
  readonly from: string;
  /** The first key or index entry past the range. */
  readonly to: string;
}

/** A range whose entries all start with `prefix`. */
export interface PrefixedRange extends RecordRange {
  /** The text that every entry in the range starts with. */
  readonly prefix: string;
}

/** One collection within a transaction: rows by key, and numbered indexes whose entries point at rows. */
export interface RecordTable {
  /** The text last given to `setCatalog`, which is JSON that holds the collection's version and indexes. */
  catalog(): string | undefined | Promise<string | undefined>;
  /** The row with this key, or `undefined` if there is none. */
  get(key: string): RecordRow | undefined | Promise<RecordRow | undefined>;
  /** The first `limit` rows of the range, from its start or from its end. */
  scan(range: RecordRange, descending: boolean, limit: number): RecordRow[] | Promise<RecordRow[]>;
  /** How many rows or index entries lie in the range. */
  count(range: RecordRange): number | Promise<number>;
  /** Stores the text that `catalog` gives from now on. */
  setCatalog(catalog: string): void;
  /** Creates or replaces a row. Index entries that point at a replaced row go on doing so. */
  put(row: RecordRow): void;
  /** Removes a row. The front calls it only for a row that exists, after it has removed the row's entries. */
  delete(key: string): void;
  /** Adds an index entry that points at the row `key`. The entry is always new, and the row exists. */
  addEntry(index: number, entry: string, key: string): void;
  /** Removes an index entry, which always exists. */
  deleteEntry(index: number, entry: string): void;
  /** Removes every entry of this index, and leaves the rows. */
  clearIndex(index: number): void;

  /**
   * The first row whose entry starts with `prefix`, which is a value of a unique index. A write asks this before it
   * takes a value that it does not itself release, so a driver can lock the value and not a range. Default: `scan`.
   */
  findUnique?(index: number, prefix: string): RecordRow | undefined | Promise<RecordRow | undefined>;
  /**
   * The first `limit` rows of two or more ranges of one index, ordered by what follows the prefix in their entries.
   * Default: `scan` each range, and again whenever its rows run out.
   */
  scanMerged?(ranges: readonly PrefixedRange[], descending: boolean, limit: number): RecordRow[] | Promise<RecordRow[]>;
}

/**
 * What a call does in a transaction. It waits for nothing but its tables, so it is synchronous if they are, and it
 * may be run again, even in a read. When it fails with a `PortError`, its changes may be kept or rolled back.
 */
export type RecordsWork<T> = (table: (collection: string) => RecordTable) => T | Promise<T>;

/** Ordered tables with transactions. Validation, conditions, uniqueness and query planning are the front's. */
export interface RecordsDriver {
  /** `work` sees one state of the data, and changes nothing. */
  read<T>(call: RecordsCall, work: RecordsWork<T>): Promise<T>;
  /** `work` is atomic, and isolated from all other clients. `bytes` is about how much it writes. */
  write<T>(call: RecordsCall, work: RecordsWork<T>, bytes: number): Promise<T>;
  /** Text that no client of this data has had before. */
  newVersion(): string;
  /** Releases the backend. Called once, when no call is in flight. */
  close?(): void | Promise<void>;
  /** Lets other work in between two steps of a migration, an index build or an expiry sweep. Default: waits 5 ms. */
  pause?(): Promise<void>;
  /**
   * Hints at the changes that other clients commit to the collection with this name. Return only once every later
   * change will be hinted at. If it fails, the front polls and tries again. Default: the query is run each second.
   */
  watchChanges?: WatchChanges | undefined;
}

/** What `createRecords` takes beside the driver. */
export interface RecordsOptions {
  /** Decides when records expire, and times the polls and retries of a watch. Default: real time. */
  clock?: Clock | undefined;
  /**
   * For a driver whose data release 1.0.0 may also open, and which keeps a row's `json` as text without parsing it.
   * A row of a collection whose version is above 1 then starts with a comment, which 1.0.0 refuses to read.
   */
  versionComments?: boolean;
}
